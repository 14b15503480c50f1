// Inside each anonymous class, this is the Runnable and not the outer object.
package locks.anonymousthis;

public class AnonymousThis {
    private int clicks; // expect: data-race

    private Runnable handler() {
        return new Runnable() {
            @Override
            public void run() {
                synchronized (this) {
                    clicks++;
                }
            }
        };
    }

    public static void main(String[] args) throws Exception {
        AnonymousThis button = new AnonymousThis();
        new Thread(button.handler()).start();
        new Thread(button.handler()).start();
    }
}
