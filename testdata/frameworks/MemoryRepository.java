// The singleton repository numbers its rows with a plain counter.
package frameworks.memoryrepository;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Repository;

@Repository
public class MemoryRepository {
    private final Map<Long, String> rows = new ConcurrentHashMap<>();
    private long nextId; // expect: data-race

    public long save(String row) {
        long id = nextId++;
        rows.put(id, row);
        return id;
    }
}
