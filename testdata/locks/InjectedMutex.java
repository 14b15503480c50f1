// Both collaborators receive the same mutex through their constructors.
package locks.injectedmutex;

public class InjectedMutex {
    static class Shelf {
        int items;
    }
    static class Loader implements Runnable {
        private final Object mutex;
        private final Shelf shelf;

        Loader(Object mutex, Shelf shelf) {
            this.mutex = mutex;
            this.shelf = shelf;
        }

        public void run() {
            synchronized (mutex) {
                shelf.items++;
            }
        }
    }
    static class Picker implements Runnable {
        private final Object mutex;
        private final Shelf shelf;

        Picker(Object mutex, Shelf shelf) {
            this.mutex = mutex;
            this.shelf = shelf;
        }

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
