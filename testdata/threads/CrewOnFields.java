// begin() fills the list of threads and awaitAll() joins every one of them before the read.
package threads.crewonfields;

import java.util.ArrayList;
import java.util.List;

public class CrewOnFields {
    private final List<Thread> crew = new ArrayList<>();
    private int bricks;

    private void begin(int size) {
        for (int i = 0; i < size; i++) {
            crew.add(new Thread(this::lay));
        }
        for (Thread worker : crew) {
            worker.start();
        }
    }

    private synchronized void lay() {
        bricks++;
    }

    private void awaitAll() throws InterruptedException {
        for (int i = 0; i < crew.size(); i++) {
            crew.get(i).join();
        }
    }

    public static void main(String[] args) throws Exception {
        CrewOnFields site = new CrewOnFields();
        site.begin(3);
        site.awaitAll();
        System.out.println(site.bricks);
    }
}
