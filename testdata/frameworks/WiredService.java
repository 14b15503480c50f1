// Injection and @PostConstruct happen before the bean is used, and later calls only read.
package frameworks.wiredservice;

import jakarta.annotation.PostConstruct;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

@Service
public class WiredService {
    private final Map<String, Integer> rates = new HashMap<>();

    @Value("${region}")
    private String region;

    private Clock clock;

    @Autowired
    public void setClock(Clock clock) {
        this.clock = clock;
    }

    @PostConstruct
    public void load() {
        rates.put(region, 19);
    }

    public String rate() {
        return rates.get(region) + " at " + clock.millis();
    }
}
