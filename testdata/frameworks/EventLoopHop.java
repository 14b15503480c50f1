// The list is touched only on the event loop: directly when already there, otherwise by a task.
package frameworks.eventloophop;

import io.netty.channel.EventLoop;
import java.util.ArrayList;
import java.util.List;

public class EventLoopHop {
    private final EventLoop loop;
    private final List<String> pending = new ArrayList<>();

    public EventLoopHop(EventLoop loop) {
        this.loop = loop;
    }

    public void write(String message) {
        if (loop.inEventLoop()) {
            pending.add(message);
        } else {
            loop.execute(() -> pending.add(message));
        }
    }
}
