// The writer holds the monitor but the reader does not.
package locks.halflocked;

public class HalfLocked {
    private int depth; // expect: data-race (high)

    private synchronized void push() {
        depth++;
    }

    private int depth() {
        return depth; // change: depth
    }

    public static void main(String[] args) throws Exception {
        HalfLocked stack = new HalfLocked();
        new Thread(stack::push).start();
        System.out.println(stack.depth());
    }
}
