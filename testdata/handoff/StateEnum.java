// The result is written before the volatile state becomes DONE and read after DONE is seen.
package handoff.stateenum;

public class StateEnum {
    enum State {
        RUNNING,
        DONE
    }

    private volatile State state = State.RUNNING;
    private int result;

    private void compute() {
        result = 6;
        state = State.DONE;
    }

    public static void main(String[] args) throws Exception {
        StateEnum job = new StateEnum();
        new Thread(job::compute).start();
        while (job.state != State.DONE) {
            Thread.yield();
        }
        System.out.println(job.result);
    }
}
