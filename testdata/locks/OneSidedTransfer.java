// The transfer locks the source account only, yet also writes the destination.
package locks.onesidedtransfer;

public class OneSidedTransfer {
    static class Account {
        long cents; // expect: data-race

        synchronized void sendTo(Account other, long amount) {
            cents -= amount;
            other.cents += amount;
        }
    }

    public static void main(String[] args) throws Exception {
        Account ann = new Account();
        Account bob = new Account();
        new Thread(() -> ann.sendTo(bob, 5)).start();
        new Thread(() -> bob.sendTo(ann, 7)).start();
    }
}
