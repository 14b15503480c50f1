// The interface promises thread safety for its implementations.
package sharing.safeinterface;

import net.jcip.annotations.ThreadSafe;

public class SafeInterface implements Sampler {
    private int calls; // expect: data-race

    @Override
    public boolean sample() {
        return calls++ % 10 == 0;
    }
}

@ThreadSafe
interface Sampler {
    boolean sample();
}
