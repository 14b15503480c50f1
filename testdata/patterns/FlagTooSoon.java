// The volatile flag is raised before the checksum is written, so it covers only the payload.
package patterns.flagtoosoon;

public class FlagTooSoon {
    private volatile boolean ready;
    private String payload;
    private int checksum; // expect: data-race
    void fill() {
        payload = "abc";
        ready = true;
        checksum = 294;
    }
    public static void main(String[] args) throws Exception {
        FlagTooSoon f = new FlagTooSoon();
        new Thread(f::fill).start();
        while (!f.ready) {
            Thread.onSpinWait();
        }
        System.out.println(f.payload + f.checksum);
    }
}
