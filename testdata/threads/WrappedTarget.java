// The subclass passes its target to Thread and calls it through super.run().
package threads.wrappedtarget;

public class WrappedTarget {
    private static int timed; // expect: data-race

    static class Logged extends Thread {
        Logged(Runnable target) {
            super(target, "logged");
        }

        @Override
        public void run() {
            System.out.println(getName());
            super.run();
        }
    }

    public static void main(String[] args) throws Exception {
        new Logged(() -> timed++).start();
        timed++;
    }
}
