// update() and digest() change the one MessageDigest.
package objects.shareddigest;

import java.security.MessageDigest;

public class SharedDigest {
    private static final MessageDigest SHA = create(); // expect: unsafe-shared-object

    private static MessageDigest create() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] hash(String text) {
        SHA.update(text.getBytes());
        return SHA.digest();
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> hash("a")).start();
        hash("b");
    }
}
