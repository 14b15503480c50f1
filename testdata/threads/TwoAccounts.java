// The two threads run the same method on different objects.
package threads.twoaccounts;

public class TwoAccounts {
    private long balance;

    private void credit(long amount) {
        balance += amount;
    }

    public static void main(String[] args) throws Exception {
        TwoAccounts savings = new TwoAccounts();
        TwoAccounts current = new TwoAccounts();
        new Thread(() -> savings.credit(5)).start();
        new Thread(() -> current.credit(7)).start();
    }
}
