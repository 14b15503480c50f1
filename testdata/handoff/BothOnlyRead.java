// After the hand-off both sides only read the ticket.
package handoff.bothonlyread;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class BothOnlyRead {
    static class Ticket {
        int number;
    }

    public static void main(String[] args) throws Exception {
        BlockingQueue<Ticket> desk = new LinkedBlockingQueue<>();
        new Thread(() -> {
                    try {
                        System.out.println(desk.take().number);
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        Ticket ticket = new Ticket();
        ticket.number = 4;
        desk.put(ticket);
        System.out.println(ticket.number);
    }
}
