// Java promises no edge from a take() back to the producer, which here does not even wait for it.
package handoff.backwardedge;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class BackwardEdge {
    private static int consumerState; // expect: data-race

    public static void main(String[] args) throws Exception {
        BlockingQueue<String> queue = new ArrayBlockingQueue<>(1);
        new Thread(() -> {
                    try {
                        consumerState = 1;
                        queue.take();
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        queue.put("go");
        System.out.println(consumerState);
    }
}
