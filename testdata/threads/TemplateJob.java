// The abstract run() reaches the subclass's step() by virtual dispatch, on two threads.
package threads.templatejob;

public class TemplateJob {
    abstract static class Job implements Runnable {
        @Override
        public void run() {
            step();
        }

        abstract void step();
    }

    static class Purge extends Job {
        @Override
        void step() {
            purged++;
        }
    }

    static class Audit extends Job {
        @Override
        void step() {
            audited++;
        }
    }

    private static int purged; // expect: data-race
    private static int audited;

    public static void main(String[] args) throws Exception {
        new Thread(new Purge()).start();
        new Thread(new Purge()).start();
        new Thread(new Audit()).start();
    }
}
