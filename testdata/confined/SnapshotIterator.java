// Each caller gets an iterator of its own over a copy.
package confined.snapshotiterator;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class SnapshotIterator implements Iterable<String> {
    private final List<String> items = new ArrayList<>();

    public synchronized void add(String item) {
        items.add(item);
    }

    @Override
    public synchronized Iterator<String> iterator() {
        return new Cursor(items.toArray(new String[0]));
    }

    private static final class Cursor implements Iterator<String> {
        private final String[] items;
        private int index;

        Cursor(String[] items) {
            this.items = items;
        }

        @Override
        public boolean hasNext() {
            return index < items.length;
        }

        @Override
        public String next() {
            return items[index++];
        }
    }
}
