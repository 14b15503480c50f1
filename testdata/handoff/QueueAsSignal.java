// Everything before put() happens-before what follows the matching take(), not just the element.
package handoff.queueassignal;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class QueueAsSignal {
    private static int exported;

    public static void main(String[] args) throws Exception {
        BlockingQueue<String> done = new ArrayBlockingQueue<>(1);
        new Thread(() -> {
                    exported = 31;
                    done.add("ok");
                })
                .start();
        done.take();
        System.out.println(exported);
    }
}
