// Every snapshot is a new object, complete before the volatile write and never changed after it.
package handoff.freshsnapshots;

public class FreshSnapshots {
    static class Snapshot {
        int version;
    }

    private static volatile Snapshot latest = new Snapshot();

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    for (int i = 1; i < 4; i++) {
                        Snapshot next = new Snapshot();
                        next.version = i;
                        latest = next;
                    }
                })
                .start();
        System.out.println(latest.version);
    }
}
