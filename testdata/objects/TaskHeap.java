// The producer locks the PriorityQueue but the consumer does not.
package objects.taskheap;

import java.util.PriorityQueue;
import java.util.Queue;

public class TaskHeap {
    private static final Queue<Integer> HEAP = new PriorityQueue<>(); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    synchronized (HEAP) {
                        HEAP.offer(3);
                    }
                })
                .start();
        System.out.println(HEAP.poll()); // change: HEAP
    }
}
