// Seeing isAlive() return false orders the thread's actions before the read (JLS 17.4.4).
package threads.alivepoll;

public class AlivePoll {
    private static long size;

    public static void main(String[] args) throws Exception {
        Thread scan = new Thread(() -> size = 4096);
        scan.start();
        while (scan.isAlive()) {
            Thread.sleep(2);
        }
        System.out.println(size);
    }
}
