// Callers on any thread reach the list only through one serial executor.
package executors.actorroom;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class ActorRoom {
    private final ExecutorService inbox = Executors.newSingleThreadExecutor();
    private final List<String> members = new ArrayList<>();
    void enter(String who) {
        inbox.execute(() -> members.add(who));
    }
    Future<Integer> size() {
        return inbox.submit(() -> members.size());
    }
    public static void main(String[] args) throws Exception {
        ActorRoom r = new ActorRoom();
        Thread t = new Thread(() -> r.enter("ann"));
        t.start();
        r.enter("bob");
        System.out.println(r.size().get());
        t.join();
        r.inbox.shutdown();
    }
}
