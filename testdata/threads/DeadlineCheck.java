// The timed join() is followed by an isAlive() test, and the answer is read only if that was false.
package threads.deadlinecheck;

public class DeadlineCheck {
    private static int answer;

    public static void main(String[] args) throws Exception {
        Thread solver = new Thread(() -> answer = 42);
        solver.start();
        solver.join(500);
        if (!solver.isAlive()) {
            System.out.println(answer);
        }
    }
}
