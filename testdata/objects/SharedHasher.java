// Pool tasks feed one MessageDigest at once.
package objects.sharedhasher;

import java.security.MessageDigest;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SharedHasher {
    private final MessageDigest sha; // expect: unsafe-shared-object
    SharedHasher() throws Exception {
        sha = MessageDigest.getInstance("SHA-256");
    }
    byte[] hash(String s) {
        return sha.digest(s.getBytes());
    }
    public static void main(String[] args) throws Exception {
        SharedHasher h = new SharedHasher();
        ExecutorService pool = Executors.newFixedThreadPool(2);
        for (String s : List.of("a", "b")) {
            pool.submit(() -> h.hash(s));
        }
        pool.shutdown();
    }
}
