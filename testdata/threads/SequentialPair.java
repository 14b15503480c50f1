// The first thread is joined before the second is started.
package threads.sequentialpair;

public class SequentialPair {
    private static int version;

    public static void main(String[] args) throws Exception {
        Thread migrate = new Thread(() -> version++);
        Thread verify = new Thread(() -> version++);
        migrate.start();
        migrate.join();
        verify.start();
        verify.join();
        System.out.println(version);
    }
}
