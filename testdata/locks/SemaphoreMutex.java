// A fair one-permit semaphore in an instance field excludes, also when taken by tryAcquire().
package locks.semaphoremutex;

import java.util.concurrent.Semaphore;

public class SemaphoreMutex {
    private final Semaphore turn = new Semaphore(1, true);
    private int prints;

    private void print() {
        try {
            turn.acquire();
            try {
                prints++;
            } finally {
                turn.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void printIfFree() {
        if (turn.tryAcquire()) {
            try {
                prints++;
            } finally {
                turn.release();
            }
        }
    }

    public static void main(String[] args) throws Exception {
        SemaphoreMutex printer = new SemaphoreMutex();
        new Thread(printer::print).start();
        printer.printIfFree();
    }
}
