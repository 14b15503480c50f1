import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import org.apache.commons.pool2.BasePooledObjectFactory;
import org.apache.commons.pool2.PooledObject;
import org.apache.commons.pool2.impl.DefaultPooledObject;
import org.apache.commons.pool2.impl.GenericObjectPool;

/** Hashes short messages with digests borrowed from a commons-pool pool whose evictor is running. */
public final class PooledDigests extends BasePooledObjectFactory<MessageDigest> {
  @Override
  public MessageDigest create() throws NoSuchAlgorithmException {
    return MessageDigest.getInstance("SHA-256");
  }

  @Override
  public PooledObject<MessageDigest> wrap(MessageDigest digest) {
    return new DefaultPooledObject<>(digest);
  }

  public static void main(String[] args) throws Exception {
    try (GenericObjectPool<MessageDigest> pool = new GenericObjectPool<>(new PooledDigests())) {
      pool.setDurationBetweenEvictionRuns(Duration.ofMillis(50));
      Workers.run(
          pool,
          5_000_000,
          (random, messages) -> {
            long checksum = 0;
            for (int i = 0; i < messages; i++) {
              byte[] message = ("order " + random.nextLong()).getBytes(StandardCharsets.UTF_8);
              MessageDigest digest = pool.borrowObject();
              try {
                checksum += digest.digest(message)[0];
              } finally {
                pool.returnObject(digest);
              }
            }
            return checksum;
          });
    }
  }
}
