// A node is linked before the compareAndSet() that publishes it, and only read afterwards.
package handoff.casstack;

import java.util.concurrent.atomic.AtomicReference;

public class CasStack {
    static class Node {
        int value;
        Node next;
    }

    private final AtomicReference<Node> top = new AtomicReference<>();

    private void push(int value) {
        Node node = new Node();
        node.value = value;
        do {
            node.next = top.get();
        } while (!top.compareAndSet(node.next, node));
    }

    private int sum() {
        int sum = 0;
        for (Node node = top.get(); node != null; node = node.next) {
            sum += node.value;
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        CasStack stack = new CasStack();
        new Thread(() -> stack.push(1)).start();
        stack.push(2);
        System.out.println(stack.sum());
    }
}
