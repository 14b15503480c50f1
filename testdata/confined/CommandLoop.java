// Commands go through a queue to the one thread that owns the list.
package confined.commandloop;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public final class CommandLoop {
    private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
    private final List<String> peers = new ArrayList<>();

    public CommandLoop() {
        new Thread(this::loop).start();
    }

    public void connect(String peer) {
        commands.add(() -> peers.add(peer));
    }

    public void disconnect(String peer) {
        commands.add(() -> peers.remove(peer));
    }

    private void loop() {
        try {
            while (true) {
                commands.take().run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
