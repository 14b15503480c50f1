// Sleeping until the worker has surely finished creates no happens-before edge.
package threads.sleepyreader;

public class SleepyReader {
    private static int checksum; // expect: data-race (high)

    public static void main(String[] args) throws Exception {
        new Thread(() -> checksum = "payload".hashCode()).start();
        Thread.sleep(80);
        System.out.println(checksum);
    }
}
