// The scratch object is allocated inside the loop, so each thread has its own.
package threads.loopscratch;

public class LoopScratch {
    static class Scratch {
        int used;
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < 3; i++) {
            Scratch scratch = new Scratch();
            scratch.used = i;
            new Thread(() -> scratch.used += 8).start();
        }
    }
}
