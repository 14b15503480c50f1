// Each session has its own builder, made by one factory and read after join().
package objects.owntranscript;

public class OwnTranscript {
    static class Session implements Runnable {
        final StringBuilder text = new StringBuilder();
        public void run() {
            text.append("hi");
        }
    }
    private static Session open() {
        return new Session();
    }
    public static void main(String[] args) throws Exception {
        Session a = open();
        Session b = open();
        Thread t = new Thread(a);
        t.start();
        b.run();
        t.join();
        System.out.println(a.text.toString() + b.text);
    }
}
