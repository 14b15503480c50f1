// The inner Thread subclass updates its outer object's private field while main does too.
package threads.innerworker;

public class InnerWorker {
    private int backlog; // expect: data-race

    private class Drainer extends Thread {
        @Override
        public void run() {
            backlog--;
        }
    }

    private void submit() {
        new Drainer().start();
        backlog++;
    }

    public static void main(String[] args) throws Exception {
        new InnerWorker().submit();
    }
}
