// The list's nodes are relinked under the monitor and walked without it.
package sharing.nodeoutsidelock;

public class NodeOutsideLock {
    static class Node {
        Node next; // expect: data-race
    }

    private final Node head = new Node();

    public synchronized void push() {
        Node node = new Node();
        node.next = head.next;
        head.next = node;
    }

    public boolean isEmpty() {
        return head.next == null;
    }
}
