// The data is read on the branch where the flag was not yet set.
package handoff.flagelse;

public class FlagElse {
    private static int partial; // expect: data-race
    private static volatile boolean complete;

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    partial = 17;
                    complete = true;
                })
                .start();
        if (!complete) {
            System.out.println("so far " + partial);
        }
    }
}
