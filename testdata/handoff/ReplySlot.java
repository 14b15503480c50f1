// The request goes out through a queue and its answer comes back through its own latch.
package handoff.replyslot;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;

public class ReplySlot {
    static class Call {
        String question;
        String answer;
        final CountDownLatch done = new CountDownLatch(1);
    }
    private static final BlockingQueue<Call> CALLS = new LinkedBlockingQueue<>();
    private static void serve() {
        try {
            Call c = CALLS.take();
            c.answer = c.question + "!";
            c.done.countDown();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
    public static void main(String[] args) throws Exception {
        new Thread(ReplySlot::serve).start();
        Call c = new Call();
        c.question = "ping";
        CALLS.put(c);
        c.done.await();
        System.out.println(c.answer);
    }
}
