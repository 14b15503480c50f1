// getInstance() gives each call a new MessageDigest.
package objects.digestpercall;

import java.security.MessageDigest;

public class DigestPerCall {
    private static byte[] hash(String text) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            sha.update(text.getBytes());
            return sha.digest();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> hash("a")).start();
        hash("b");
    }
}
