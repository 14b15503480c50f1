// Each worker writes only its own count, and main reads it after joining that worker.
package threads.shardscan;

import java.util.ArrayList;
import java.util.List;

public class ShardScan {
    static class Scanner extends Thread {
        int matches;
        @Override public void run() {
            matches += getName().length();
        }
    }
    public static void main(String[] args) throws Exception {
        List<Scanner> all = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Scanner s = new Scanner();
            all.add(s);
            s.start();
        }
        int sum = 0;
        for (Scanner s : all) {
            s.join();
            sum += s.matches;
        }
        System.out.println(sum);
    }
}
