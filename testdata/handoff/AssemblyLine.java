// Each stage changes the part only between taking it and passing it on.
package handoff.assemblyline;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class AssemblyLine {
    static class Part {
        int coats;
    }

    public static void main(String[] args) throws Exception {
        BlockingQueue<Part> raw = new LinkedBlockingQueue<>();
        BlockingQueue<Part> painted = new LinkedBlockingQueue<>();
        new Thread(() -> {
                    try {
                        Part part = raw.take();
                        part.coats++;
                        painted.put(part);
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        Part part = new Part();
        part.coats = 1;
        raw.put(part);
        Part finished = painted.take();
        finished.coats++;
        System.out.println(finished.coats);
    }
}
