// The helper starts and returns a different thread at each call, and both are joined before the reads.
package threads.spawnhelper;

public class SpawnHelper {
    private static int north;
    private static int south;

    private static Thread spawn(Runnable work) {
        Thread thread = new Thread(work);
        thread.start();
        return thread;
    }

    public static void main(String[] args) throws Exception {
        Thread first = spawn(() -> north = 5);
        Thread second = spawn(() -> south = 7);
        first.join();
        second.join();
        System.out.println(north + south);
    }
}
