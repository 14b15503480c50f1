// Both accounts' monitors are held, in an order chosen at run time.
package locks.orderedpair;

public class OrderedPair {
    static class Account {
        final int id;
        long cents;

        Account(int id) {
            this.id = id;
        }
    }

    private static void transfer(Account from, Account to) {
        if (from.id < to.id) {
            synchronized (from) {
                synchronized (to) {
                    move(from, to);
                }
            }
        } else {
            synchronized (to) {
                synchronized (from) {
                    move(from, to);
                }
            }
        }
    }

    private static void move(Account from, Account to) {
        from.cents--;
        to.cents++;
    }

    public static void main(String[] args) throws Exception {
        Account ann = new Account(1);
        Account bob = new Account(2);
        new Thread(() -> transfer(ann, bob)).start();
        transfer(bob, ann);
    }
}
