// The scheduled method publishes an immutable list through a volatile, and its runs do not overlap.
package frameworks.scheduledswap;

import java.util.List;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

@Component
public class ScheduledSwap {
    private volatile List<String> banned = List.of();
    private int refreshes;

    @Scheduled(fixedDelay = 60_000)
    public void refresh() {
        banned = List.of("spam" + refreshes++);
    }

    public boolean isBanned(String word) {
        return banned.contains(word);
    }
}
