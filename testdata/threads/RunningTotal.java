// The total is read inside the joining loop, while later threads may still be adding to it.
package threads.runningtotal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

public class RunningTotal {
    private int rows; // expect: data-race

    private synchronized void load(int shard) {
        rows += shard;
    }

    public static void main(String[] args) throws Exception {
        RunningTotal loader = new RunningTotal();
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            int shard = i;
            Thread thread = new Thread(() -> {
                LockSupport.parkNanos(shard * 20_000_000L);
                loader.load(shard);
            });
            thread.start();
            threads.add(thread);
        }
        for (Thread thread : threads) {
            thread.join();
            System.out.println(loader.rows); // change: rows
        }
    }
}
