// Setting up the name lazily under the monitor does not order what the threads do after it.
package locks.lazythencount;

public class LazyThenCount {
    private String name;
    private int uses; // expect: data-race

    private synchronized String name() {
        if (name == null) {
            name = "printer";
        }
        return name;
    }

    private void use() {
        System.out.println(name());
        uses++;
    }

    public static void main(String[] args) throws Exception {
        LazyThenCount device = new LazyThenCount();
        new Thread(device::use).start();
        device.use();
    }
}
