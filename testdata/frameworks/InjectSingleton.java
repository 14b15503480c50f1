// The singleton's counter is plain; its injected clock is set before use.
package frameworks.injectsingleton;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;

@Singleton
public class InjectSingleton {
    private Clock clock;
    private long stamps; // expect: data-race

    @Inject
    public void setClock(Clock clock) {
        this.clock = clock;
    }

    public String stamp() {
        return clock.millis() + "-" + stamps++;
    }
}
