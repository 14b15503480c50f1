// The class's own pool runs several uploads that update one field.
package library.pooleduploader;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class PooledUploader {
    private final ExecutorService pool = Executors.newFixedThreadPool(4);
    private long uploaded; // expect: data-race

    public void upload(byte[] data) {
        pool.execute(() -> uploaded += data.length);
    }
}
