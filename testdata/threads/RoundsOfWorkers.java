// Each round's readers are joined before the next round's write.
package threads.roundsofworkers;

public class RoundsOfWorkers {
    private static int generation;

    public static void main(String[] args) throws Exception {
        for (int round = 0; round < 3; round++) {
            generation = round;
            Thread left = new Thread(() -> System.out.println(generation));
            Thread right = new Thread(() -> System.out.println(generation));
            left.start();
            right.start();
            left.join();
            right.join();
        }
    }
}
