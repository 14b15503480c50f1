// One start() site, reached twice through a helper, makes two threads that update one field.
package threads.spawntwice;

public class SpawnTwice {
    private static int pings; // expect: data-race

    private static void pingInBackground() {
        new Thread(() -> pings++).start();
    }

    public static void main(String[] args) throws Exception {
        pingInBackground();
        pingInBackground();
    }
}
