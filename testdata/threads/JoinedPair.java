// Both threads are joined, but they overlap each other before that.
package threads.joinedpair;

public class JoinedPair {
    private static double mass; // expect: data-race

    public static void main(String[] args) throws Exception {
        Thread left = new Thread(() -> mass += 1.5);
        Thread right = new Thread(() -> mass += 2.5);
        left.start();
        right.start();
        left.join();
        right.join();
        System.out.println(mass);
    }
}
