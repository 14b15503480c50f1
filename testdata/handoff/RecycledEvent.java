// The producer refills the same event after sending it.
package handoff.recycledevent;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class RecycledEvent {
    static class Event {
        int code; // expect: data-race
    }
    private static final BlockingQueue<Event> BUS = new ArrayBlockingQueue<>(4);
    public static void main(String[] args) throws Exception {
        new Thread(() -> {
            Event ev = new Event();
            for (int i = 0; i < 3; i++) {
                ev.code = i;
                BUS.offer(ev);
            }
        }).start();
        for (int i = 0; i < 3; i++) {
            System.out.println(BUS.take().code);
        }
    }
}
