// The producer refills the one message that it has already sent.
package handoff.reusedmessage;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class ReusedMessage {
    static class Message {
        int sequence; // expect: data-race
    }

    public static void main(String[] args) throws Exception {
        BlockingQueue<Message> wire = new ArrayBlockingQueue<>(4);
        new Thread(() -> {
                    try {
                        for (int i = 0; i < 3; i++) {
                            System.out.println(wire.take().sequence);
                        }
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        Message message = new Message();
        for (int i = 0; i < 3; i++) {
            message.sequence = i;
            wire.put(message);
        }
    }
}
