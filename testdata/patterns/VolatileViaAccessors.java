// The read and the write of the volatile are in a getter and a setter.
package patterns.volatileviaaccessors;

public class VolatileViaAccessors {
    private volatile int level; // expect: non-atomic-update

    private int getLevel() {
        return level;
    }

    private void setLevel(int next) {
        level = next;
    }

    private void raise() {
        int current = getLevel();
        setLevel(current + 1);
    }

    public static void main(String[] args) throws Exception {
        VolatileViaAccessors tank = new VolatileViaAccessors();
        new Thread(tank::raise).start();
        tank.raise();
    }
}
