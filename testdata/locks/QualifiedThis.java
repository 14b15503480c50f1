// The anonymous class locks the outer object, as the synchronized method does.
package locks.qualifiedthis;

public class QualifiedThis {
    private int clicks;

    private Runnable handler() {
        return new Runnable() {
            @Override
            public void run() {
                synchronized (QualifiedThis.this) {
                    clicks++;
                }
            }
        };
    }

    private synchronized int clicks() {
        return clicks;
    }

    public static void main(String[] args) throws Exception {
        QualifiedThis button = new QualifiedThis();
        new Thread(button.handler()).start();
        new Thread(button.handler()).start();
        System.out.println(button.clicks());
    }
}
