// unstarted() does not start the thread, so the write before start() is ordered and the one after is not.
package java25.unstartedbuilder;

public class UnstartedBuilder {
    private static int before;
    private static int after; // expect: data-race

    public static void main(String[] args) throws Exception {
        Thread worker = Thread.ofPlatform().unstarted(() -> System.out.println(before + after));
        before = 1;
        worker.start();
        after = 2;
    }
}
