// The two paths hold different sets of monitors, but the sets share one.
package locks.nestedcommon;

public class NestedCommon {
    private final Object table = new Object();
    private final Object index = new Object();
    private final Object log = new Object();
    private int rows;

    private void insert() {
        synchronized (table) {
            synchronized (index) {
                rows++;
            }
        }
    }

    private void delete() {
        synchronized (log) {
            synchronized (index) {
                rows--;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        NestedCommon store = new NestedCommon();
        new Thread(store::insert).start();
        store.delete();
    }
}
