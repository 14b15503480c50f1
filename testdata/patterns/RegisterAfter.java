// The factory registers the listener only once its constructor has returned.
package patterns.registerafter;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class RegisterAfter {
    static class Listener {
        String topic;

        Listener(String topic) {
            this.topic = topic;
        }
    }

    private static final List<Listener> ALL = new CopyOnWriteArrayList<>();

    private static void subscribe(String topic) {
        ALL.add(new Listener(topic));
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> subscribe("news")).start();
        Thread.sleep(20);
        for (Listener listener : ALL) {
            System.out.println(listener.topic);
        }
    }
}
