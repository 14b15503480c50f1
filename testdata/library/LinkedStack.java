// Nodes are reached only under the stack's monitor.
package library.linkedstack;

public class LinkedStack {
    private static class Node {
        String item;
        Node next;
    }
    private Node top;
    public void push(String s) {
        Node n = new Node();
        n.item = s;
        synchronized (this) {
            n.next = top;
            top = n;
        }
    }
    public synchronized String pop() {
        Node n = top;
        if (n == null) {
            return null;
        }
        top = n.next;
        n.next = null;
        return n.item;
    }
}
