// Both collaborators receive the same mutex through their constructors.
package locks.injectedmutex;

public class InjectedMutex {
    static class Shelf {
        int items;
    }
    record Loader(Object mutex, Shelf shelf) implements Runnable {
        public void run() {
            synchronized (mutex) {
                shelf.items++;
            }
        }
    }
    record Picker(Object mutex, Shelf shelf) implements Runnable {
        public void run() {
            synchronized (mutex) {
                shelf.items--;
            }
        }
    }
    public static void main(String[] args) throws Exception {
        Object m = new Object();
        Shelf s = new Shelf();
        new Thread(new Loader(m, s)).start();
        new Thread(new Picker(m, s)).start();
    }
}
