// The package-private helper's only callers hold the monitor.
package library.packagehelperlocked;

public class PackageHelperLocked {
    private int open;

    public synchronized void connect() {
        Connections.opened(this);
    }

    public synchronized int open() {
        return open;
    }

    void countOpened() {
        open++;
    }

    static class Connections {
        static void opened(PackageHelperLocked owner) {
            owner.countOpened();
        }
    }
}
