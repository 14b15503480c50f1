// The constructor gives the bus a listener that reads a field not yet assigned.
package patterns.listenerinconstructor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class ListenerInConstructor {
    private static final List<Runnable> BUS = new CopyOnWriteArrayList<>();
    private final List<String> received; // expect: unsafe-publication

    ListenerInConstructor() {
        BUS.add(new Runnable() {
            @Override
            public void run() {
                System.out.println(received == null);
            }
        });
        received = List.of();
    }

    public static void main(String[] args) throws Exception {
        new Thread(ListenerInConstructor::new).start();
        while (BUS.isEmpty()) {
            Thread.sleep(1);
        }
        BUS.forEach(Runnable::run);
    }
}
