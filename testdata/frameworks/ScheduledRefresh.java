// The scheduler's thread refills the list that request threads read.
package frameworks.scheduledrefresh;

import java.util.ArrayList;
import java.util.List;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

@Component
public class ScheduledRefresh {
    private final List<String> banned = new ArrayList<>(); // expect: unsafe-shared-object

    @Scheduled(fixedDelay = 60_000)
    void refresh() {
        banned.clear();
        banned.add("spam");
    }

    public boolean isBanned(String word) {
        return banned.contains(word);
    }
}
