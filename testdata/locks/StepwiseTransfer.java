// Each account's balance is changed under that account's own monitor.
package locks.stepwisetransfer;

public class StepwiseTransfer {
    static class Account {
        long cents;
    }

    private static void transfer(Account from, Account to, long amount) {
        synchronized (from) {
            from.cents -= amount;
        }
        synchronized (to) {
            to.cents += amount;
        }
    }

    public static void main(String[] args) throws Exception {
        Account ann = new Account();
        Account bob = new Account();
        new Thread(() -> transfer(ann, bob, 5)).start();
        new Thread(() -> transfer(bob, ann, 7)).start();
    }
}
