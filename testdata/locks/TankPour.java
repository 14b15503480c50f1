// Each pour locks only its source tank while writing the other one.
package locks.tankpour;

public class TankPour {
    static class Tank {
        int litres; // expect: data-race
        synchronized void pourInto(Tank other) {
            litres--;
            other.litres++;
        }
    }
    public static void main(String[] args) throws Exception {
        Tank a = new Tank();
        Tank b = new Tank();
        new Thread(() -> a.pourInto(b)).start();
        b.pourInto(a);
    }
}
