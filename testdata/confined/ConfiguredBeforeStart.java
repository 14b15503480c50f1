// The setters configure the server before start(), and its thread only reads the settings.
package confined.configuredbeforestart;

public class ConfiguredBeforeStart {
    private int port = 80;
    private String name = "server";
    private volatile boolean running;

    public void setPort(int port) {
        this.port = port;
    }

    public void setName(String name) {
        this.name = name;
    }

    public synchronized void start() {
        running = true;
        new Thread(() -> {
                    while (running) {
                        System.out.println(name + ":" + port);
                    }
                })
                .start();
    }

    public void stop() {
        running = false;
    }
}
