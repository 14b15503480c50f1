// The same event goes into two queues, and both consumers change it.
package handoff.broadcast;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class Broadcast {
    static class Event {
        int deliveries; // expect: data-race
    }

    private static void listen(BlockingQueue<Event> queue) {
        new Thread(() -> {
                    try {
                        queue.take().deliveries++;
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
    }

    public static void main(String[] args) throws Exception {
        BlockingQueue<Event> audit = new LinkedBlockingQueue<>();
        BlockingQueue<Event> mail = new LinkedBlockingQueue<>();
        listen(audit);
        listen(mail);
        Event event = new Event();
        audit.put(event);
        mail.put(event);
    }
}
