// resolve() fills the map while holding only the read lock.
package library.aliastable;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class AliasTable {
    private final ReadWriteLock rw = new ReentrantReadWriteLock();
    private final Map<String, String> aliases = new HashMap<>(); // expect: unsafe-shared-object
    public String resolve(String k) {
        rw.readLock().lock();
        try {
            return aliases.computeIfAbsent(k, String::trim);
        } finally {
            rw.readLock().unlock();
        }
    }
    public void clear() {
        rw.writeLock().lock();
        try {
            aliases.clear();
        } finally {
            rw.writeLock().unlock();
        }
    }
}
