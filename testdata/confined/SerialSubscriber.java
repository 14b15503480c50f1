// A publisher calls these one at a time, and onSubscribe first.
package confined.serialsubscriber;

import java.util.concurrent.Flow;

public class SerialSubscriber implements Flow.Subscriber<String> {
    private volatile boolean cancelled;
    private int received;

    public void cancel() {
        cancelled = true;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        received = 0;
    }

    @Override
    public void onNext(String item) {
        received++;
    }

    @Override
    public void onError(Throwable error) {}

    @Override
    public void onComplete() {
        System.out.println(received);
    }
}
