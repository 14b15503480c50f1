// Each transfer holds both accounts' monitors, taken in id order.
package locks.banktransfer;

public class BankTransfer {
    static class Account {
        final int id;
        long balance;
        Account(int id) {
            this.id = id;
        }
    }
    static void move(Account from, Account to) {
        Account first = from.id < to.id ? from : to;
        Account second = from.id < to.id ? to : from;
        synchronized (first) {
            synchronized (second) {
                from.balance -= 5;
                to.balance += 5;
            }
        }
    }
    public static void main(String[] args) throws Exception {
        Account a = new Account(1);
        Account b = new Account(2);
        new Thread(() -> move(a, b)).start();
        move(b, a);
    }
}
