// Each part is owned by one station at a time and moves through queues.
package handoff.threestations;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class ThreeStations {
    static class Part {
        int coats;
    }
    private static void station(BlockingQueue<Part> in, BlockingQueue<Part> out) {
        new Thread(() -> {
            try {
                for (int i = 0; i < 2; i++) {
                    Part p = in.take();
                    p.coats++;
                    out.put(p);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }).start();
    }
    public static void main(String[] args) throws Exception {
        BlockingQueue<Part> a = new LinkedBlockingQueue<>();
        BlockingQueue<Part> b = new LinkedBlockingQueue<>();
        BlockingQueue<Part> c = new LinkedBlockingQueue<>();
        station(a, b);
        station(b, c);
        for (int i = 0; i < 2; i++) {
            a.put(new Part());
        }
        System.out.println(c.take().coats + c.take().coats);
    }
}
