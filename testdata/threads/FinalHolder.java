// The holder is immutable, but the object in it is not.
package threads.finalholder;

public class FinalHolder {
    static class Counter {
        int value; // expect: data-race
    }

    static final class Job {
        final Counter counter;

        Job(Counter counter) {
            this.counter = counter;
        }

        Counter counter() {
            return counter;
        }
    }

    public static void main(String[] args) throws Exception {
        Job job = new Job(new Counter());
        new Thread(() -> job.counter().value++).start();
        job.counter().value++;
    }
}
