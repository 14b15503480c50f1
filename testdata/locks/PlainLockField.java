// The lock field is not final, but is written only in the constructor.
package locks.plainlockfield;

public class PlainLockField {
    private Object lock;
    private int uses;

    PlainLockField() {
        lock = new Object();
    }

    private void use() {
        synchronized (lock) {
            uses++;
        }
    }

    public static void main(String[] args) throws Exception {
        PlainLockField tool = new PlainLockField();
        new Thread(tool::use).start();
        tool.use();
    }
}
