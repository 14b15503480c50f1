// Each worker fills a list of its own, and main merges them after join().
package objects.listperworker;

import java.util.ArrayList;
import java.util.List;

public class ListPerWorker {
    static class Scan extends Thread {
        final List<String> found = new ArrayList<>();

        @Override
        public void run() {
            found.add(getName());
        }
    }

    public static void main(String[] args) throws Exception {
        Scan first = new Scan();
        Scan second = new Scan();
        first.start();
        second.start();
        first.join();
        second.join();
        List<String> all = new ArrayList<>(first.found);
        all.addAll(second.found);
        System.out.println(all);
    }
}
