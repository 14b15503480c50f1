// A pool calls its ThreadFactory from whichever threads submit work or lose a worker.
package sharing.ownthreadfactory;

import java.util.concurrent.ThreadFactory;

public class OwnThreadFactory implements ThreadFactory {
    private int number; // expect: data-race

    @Override
    public Thread newThread(Runnable work) {
        return new Thread(work, "io-" + number++);
    }
}
