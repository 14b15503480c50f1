// Leaving the inner block on the same monitor does not release the outer hold.
package locks.innerblockexit;

public class InnerBlockExit {
    private int steps;

    private synchronized void advance() {
        synchronized (this) {
            steps++;
        }
        steps++;
    }

    public static void main(String[] args) throws Exception {
        InnerBlockExit walk = new InnerBlockExit();
        new Thread(walk::advance).start();
        walk.advance();
    }
}
