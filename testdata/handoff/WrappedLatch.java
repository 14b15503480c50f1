// The latch is hidden in a small promise class, and still orders the value.
package handoff.wrappedlatch;

import java.util.concurrent.CountDownLatch;

public class WrappedLatch {
    static class Promise {
        private final CountDownLatch done = new CountDownLatch(1);
        private String value;

        void set(String result) {
            value = result;
            done.countDown();
        }

        String get() throws InterruptedException {
            done.await();
            return value;
        }
    }

    public static void main(String[] args) throws Exception {
        Promise promise = new Promise();
        new Thread(() -> promise.set("ok")).start();
        System.out.println(promise.get());
    }
}
