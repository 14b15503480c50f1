// The factory fills in a new object before anyone else can have it.
package library.factoryfilled;

public class FactoryFilled {
    private int balance;

    public static FactoryFilled opening(int balance) {
        FactoryFilled account = new FactoryFilled();
        account.balance = balance;
        return account;
    }

    public synchronized int withdraw(int amount) {
        return balance -= amount;
    }
}
