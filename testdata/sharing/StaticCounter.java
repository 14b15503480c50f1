// Constructors on different threads increment the one static.
package sharing.staticcounter;

public class StaticCounter {
    private static int created; // expect: data-race (medium)
    private final int id;

    public StaticCounter() {
        id = created++;
    }

    public int id() {
        return id;
    }
}
