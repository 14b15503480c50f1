// The do-while loop copies the plain state to a local before it tests it.
package patterns.dowhilestate;

import java.util.concurrent.locks.LockSupport;

public class DoWhileState {
    enum State {
        OPEN,
        CLOSED
    }

    private State state = State.OPEN; // expect: busy-wait

    private void serve() {
        State seen;
        do {
            LockSupport.parkNanos(1_000_000L);
            seen = state;
        } while (seen != State.CLOSED);
    }

    public static void main(String[] args) throws Exception {
        DoWhileState server = new DoWhileState();
        Thread thread = new Thread(server::serve);
        thread.setDaemon(true);
        thread.start();
        server.state = State.CLOSED;
    }
}
