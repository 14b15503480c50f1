// The object is itself a ReentrantLock and holds itself for the update.
package locks.subclassedlock;

import java.util.concurrent.locks.ReentrantLock;

public class SubclassedLock {
    static class Segment extends ReentrantLock {
        int count;

        void add() {
            lock();
            try {
                count++;
            } finally {
                unlock();
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Segment segment = new Segment();
        new Thread(segment::add).start();
        segment.add();
    }
}
