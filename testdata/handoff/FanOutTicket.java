// The same ticket is sent to two consumers, and both modify it.
package handoff.fanoutticket;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class FanOutTicket {
    static class Ticket {
        String title;
        int stamps; // expect: data-race
    }
    private static BlockingQueue<Ticket> desk() {
        BlockingQueue<Ticket> q = new LinkedBlockingQueue<>();
        new Thread(() -> {
            try {
                Ticket t = q.take();
                t.stamps += t.title.length();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }).start();
        return q;
    }
    public static void main(String[] args) throws Exception {
        Ticket t = new Ticket();
        t.title = "bug";
        desk().put(t);
        desk().put(t);
    }
}
