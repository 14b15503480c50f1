// Main leaves the loop only once isAlive() is false, which orders the worker's write.
package threads.spinnerdots;

public class SpinnerDots {
    private String answer;
    class Solver implements Runnable {
        @Override public void run() {
            answer = "42";
        }
    }
    public static void main(String[] args) throws Exception {
        SpinnerDots s = new SpinnerDots();
        Thread t = new Thread(s.new Solver());
        t.start();
        while (t.isAlive()) {
            System.out.println(".");
            t.join(10);
        }
        System.out.println(s.answer);
    }
}
