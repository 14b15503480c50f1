// The helpers take and return the only permit around each update.
package locks.serialport;

import java.util.concurrent.Semaphore;

public class SerialPort {
    private final Semaphore turn = new Semaphore(1, true);
    private int frames;
    private void enter() {
        turn.acquireUninterruptibly();
    }
    private void leave() {
        turn.release();
    }
    void send() {
        enter();
        try {
            frames++;
        } finally {
            leave();
        }
    }
    public static void main(String[] args) throws Exception {
        SerialPort p = new SerialPort();
        new Thread(p::send).start();
        p.send();
    }
}
