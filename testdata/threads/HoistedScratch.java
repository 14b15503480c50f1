// The scratch object is allocated outside the loop, so all threads share it.
package threads.hoistedscratch;

public class HoistedScratch {
    static class Scratch {
        int used; // expect: data-race
    }

    public static void main(String[] args) throws Exception {
        Scratch scratch = new Scratch();
        for (int i = 0; i < 3; i++) {
            new Thread(() -> scratch.used += 8).start();
        }
    }
}
