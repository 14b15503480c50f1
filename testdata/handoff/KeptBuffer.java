// The producer goes on writing the buffer that it gave away in exchange().
package handoff.keptbuffer;

import java.util.concurrent.Exchanger;

public class KeptBuffer {
    static class Buffer {
        int filled; // expect: data-race
    }

    public static void main(String[] args) throws Exception {
        Exchanger<Buffer> swap = new Exchanger<>();
        new Thread(() -> {
                    try {
                        Buffer mine = new Buffer();
                        swap.exchange(mine);
                        mine.filled = 64;
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        System.out.println(swap.exchange(new Buffer()).filled);
    }
}
