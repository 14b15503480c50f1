// The reader and the writer use views of two different locks.
package locks.tworeadwritelocks;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class TwoReadWriteLocks {
    private final ReadWriteLock prices = new ReentrantReadWriteLock();
    private final ReadWriteLock stock = new ReentrantReadWriteLock();
    private int price; // expect: data-race

    private void reprice() {
        prices.writeLock().lock();
        try {
            price = 12;
        } finally {
            prices.writeLock().unlock();
        }
    }

    private int quote() {
        stock.readLock().lock();
        try {
            return price;
        } finally {
            stock.readLock().unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        TwoReadWriteLocks shop = new TwoReadWriteLocks();
        new Thread(shop::reprice).start();
        System.out.println(shop.quote());
    }
}
