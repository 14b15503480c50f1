// The consumer changes the ticket while the producer still reads it after put().
package handoff.senderkeepsreading;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class SenderKeepsReading {
    static class Ticket {
        int status; // expect: data-race
    }

    public static void main(String[] args) throws Exception {
        BlockingQueue<Ticket> desk = new LinkedBlockingQueue<>();
        new Thread(() -> {
                    try {
                        desk.take().status = 2;
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        Ticket ticket = new Ticket();
        desk.put(ticket);
        System.out.println(ticket.status);
    }
}
