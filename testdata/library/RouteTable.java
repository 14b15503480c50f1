// find() counts its calls while holding only the read lock.
package library.routetable;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class RouteTable {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final Map<String, String> routes = new HashMap<>();
    private long lookups; // expect: data-race

    public void add(String path, String target) {
        lock.writeLock().lock();
        try {
            routes.put(path, target);
        } finally {
            lock.writeLock().unlock();
        }
    }

    public String find(String path) {
        lock.readLock().lock();
        try {
            lookups++;
            return routes.get(path);
        } finally {
            lock.readLock().unlock();
        }
    }
}
