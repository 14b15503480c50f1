// join() on a thread that has not been started returns at once and orders nothing.
package threads.joinbeforestart;

public class JoinBeforeStart {
    private static int score; // expect: data-race

    public static void main(String[] args) throws Exception {
        Thread judge = new Thread(() -> score = 9);
        judge.join();
        judge.start();
        System.out.println(score);
    }
}
