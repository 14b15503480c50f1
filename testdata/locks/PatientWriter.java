// lockInterruptibly() either holds the lock or throws past the write.
package locks.patientwriter;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class PatientWriter {
    private final Lock lock = new ReentrantLock();
    private int pages;

    private void write() {
        try {
            lock.lockInterruptibly();
            try {
                pages++;
            } finally {
                lock.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void main(String[] args) throws Exception {
        PatientWriter book = new PatientWriter();
        new Thread(book::write).start();
        book.write();
    }
}
