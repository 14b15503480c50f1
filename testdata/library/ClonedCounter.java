// clone() writes only the new copy, and reads the original under its monitor.
package library.clonedcounter;

public class ClonedCounter implements Cloneable {
    private int count;

    public synchronized int next() {
        return ++count;
    }

    @Override
    public synchronized ClonedCounter clone() throws CloneNotSupportedException {
        ClonedCounter copy = (ClonedCounter) super.clone();
        copy.count = 0;
        return copy;
    }
}
