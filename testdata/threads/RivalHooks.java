// Shutdown hooks run concurrently, and both update the count.
package threads.rivalhooks;

public class RivalHooks {
    private static int closed; // expect: data-race

    public static void main(String[] args) throws Exception {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> closed++));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> closed++));
    }
}
