// The launcher reads the field of the Runnable that it has just started.
package idioms.runnableleakedstate;

public class RunnableLeakedState implements Runnable {
    private int flushed; // expect: data-race

    @Override
    public void run() {
        for (int i = 0; i < 10; i++) {
            flushed++;
        }
    }

    public static int launch() {
        RunnableLeakedState task = new RunnableLeakedState();
        new Thread(task).start();
        return task.flushed;
    }
}
