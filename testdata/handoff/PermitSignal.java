// The semaphore starts empty, so acquire() follows the release that follows the write.
package handoff.permitsignal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

public class PermitSignal {
    private final Semaphore loaded = new Semaphore(0);
    private final List<String> lines = new ArrayList<>();
    public static void main(String[] args) throws Exception {
        PermitSignal s = new PermitSignal();
        new Thread(() -> {
            s.lines.add("a");
            s.loaded.release();
        }).start();
        s.loaded.acquire();
        System.out.println(s.lines.size());
    }
}
