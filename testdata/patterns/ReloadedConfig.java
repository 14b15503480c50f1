// The reloader builds the object completely, but publishes it through a plain field.
package patterns.reloadedconfig;

public class ReloadedConfig {
    static class Config {
        int workers; // allow
    }

    private Config config = new Config(); // expect: unsafe-publication

    private void reload() {
        Config next = new Config();
        next.workers = 8;
        config = next;
    }

    public static void main(String[] args) throws Exception {
        ReloadedConfig server = new ReloadedConfig();
        new Thread(server::reload).start();
        System.out.println(server.config.workers);
    }
}
