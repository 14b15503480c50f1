// Every thread put in the list is joined by the for-each loop before the unlocked read.
package threads.shardloader;

import java.util.ArrayList;
import java.util.List;

public class ShardLoader {
    private int rows;

    private synchronized void load(int shard) {
        rows += shard;
    }

    public static void main(String[] args) throws Exception {
        ShardLoader loader = new ShardLoader();
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            int shard = i;
            Thread thread = new Thread(() -> loader.load(shard));
            thread.start();
            threads.add(thread);
        }
        for (Thread thread : threads) {
            thread.join();
        }
        System.out.println(loader.rows);
    }
}
