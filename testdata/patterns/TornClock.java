// One thread writes the plain long that the other reads, so the read may even see half of it.
package patterns.tornclock;

public class TornClock {
    private static long deadline; // expect: data-race

    public static void main(String[] args) throws Exception {
        new Thread(() -> deadline = Long.MAX_VALUE).start();
        System.out.println(deadline);
    }
}
