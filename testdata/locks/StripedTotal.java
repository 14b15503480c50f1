// Different keys take different stripes, so no one monitor guards the total.
package locks.stripedtotal;

public class StripedTotal {
    private final Object[] stripes = new Object[4];
    private int total; // expect: data-race

    StripedTotal() {
        for (int i = 0; i < stripes.length; i++) {
            stripes[i] = new Object();
        }
    }

    private void add(int key) {
        synchronized (stripes[key % stripes.length]) {
            total++;
        }
    }

    public static void main(String[] args) throws Exception {
        StripedTotal table = new StripedTotal();
        new Thread(() -> table.add(1)).start();
        new Thread(() -> table.add(2)).start();
    }
}
