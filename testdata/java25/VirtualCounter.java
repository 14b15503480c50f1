// Virtual threads are as unordered as any others.
package java25.virtualcounter;

public class VirtualCounter {
    private static int served; // expect: data-race

    public static void main(String[] args) throws Exception {
        Thread first = Thread.startVirtualThread(() -> served++);
        Thread second = Thread.ofVirtual().name("second").start(() -> served++);
        first.join();
        second.join();
    }
}
