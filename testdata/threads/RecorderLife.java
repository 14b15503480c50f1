// stop() joins the thread that start() stored in a field, before main reads the samples.
package threads.recorderlife;

public class RecorderLife {
    private volatile boolean on = true;
    private long samples;
    private Thread thread;
    void start() {
        thread = new Thread(this::record);
        thread.start();
    }
    private void record() {
        while (on) {
            samples++;
        }
    }
    void stop() throws InterruptedException {
        on = false;
        thread.join();
    }
    public static void main(String[] args) throws Exception {
        RecorderLife r = new RecorderLife();
        r.start();
        Thread.sleep(5);
        r.stop();
        System.out.println(r.samples);
    }
}
