// Each bucket's count is updated under the monitor of that same bucket.
package locks.bucketlocks;

public class BucketLocks {
    static class Bucket {
        int count;
    }

    private final Bucket[] buckets = {new Bucket(), new Bucket(), new Bucket()};

    private void add(String key) {
        Bucket bucket = buckets[Math.floorMod(key.hashCode(), buckets.length)];
        synchronized (bucket) {
            bucket.count++;
        }
    }

    public static void main(String[] args) throws Exception {
        BucketLocks table = new BucketLocks();
        new Thread(() -> table.add("a")).start();
        table.add("d");
    }
}
