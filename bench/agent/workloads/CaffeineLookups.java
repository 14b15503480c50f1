import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;

/** Skewed lookups, one in fifty an invalidation, in a bounded and expiring Caffeine cache. */
public final class CaffeineLookups {
  public static void main(String[] args) throws Exception {
    LoadingCache<String, String> cache =
        Caffeine.newBuilder()
            .maximumSize(50_000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .recordStats()
            .build(key -> "profile of " + key.toUpperCase());
    Workers.run(
        cache,
        20_000_000,
        (random, lookups) -> {
          long checksum = 0;
          for (int i = 0; i < lookups; i++) {
            String key = "user-" + (int) Math.pow(200_000, random.nextDouble());
            if (i % 50 == 0) {
              cache.invalidate(key);
            } else {
              checksum += cache.get(key).length();
            }
          }
          return checksum;
        });
  }
}
