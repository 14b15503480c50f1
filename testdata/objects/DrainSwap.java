// The batch is swapped out under the monitor, after which only main uses the old list.
package objects.drainswap;

import java.util.ArrayList;
import java.util.List;

public class DrainSwap {
    private List<String> batch = new ArrayList<>();
    synchronized void add() {
        batch.add("row");
    }
    synchronized List<String> drain() {
        List<String> old = batch;
        batch = new ArrayList<>();
        return old;
    }
    public static void main(String[] args) throws Exception {
        DrainSwap d = new DrainSwap();
        new Thread(d::add).start();
        for (String s : d.drain()) {
            System.out.println(s);
        }
    }
}
