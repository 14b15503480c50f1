// The HashMap is changed under the write lock and only read under the read lock.
package objects.readlockedmap;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ReadLockedMap {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final Map<String, String> routes = new HashMap<>();

    private void add(String path) {
        lock.writeLock().lock();
        try {
            routes.put(path, "handler");
        } finally {
            lock.writeLock().unlock();
        }
    }

    private String find(String path) {
        lock.readLock().lock();
        try {
            return routes.get(path);
        } finally {
            lock.readLock().unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        ReadLockedMap router = new ReadLockedMap();
        new Thread(() -> router.add("/")).start();
        new Thread(() -> router.find("/")).start();
        router.find("/x");
    }
}
