// The write lies after the first start() and before the second, so only the first thread's read is unordered.
package threads.betweenstarts;

public class BetweenStarts {
    private static int early; // expect: data-race
    private static int late;

    public static void main(String[] args) throws Exception {
        new Thread(() -> System.out.println(early)).start();
        early = 1;
        late = 2;
        new Thread(() -> System.out.println(late)).start();
    }
}
