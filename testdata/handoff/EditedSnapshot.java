// The volatile reference does not cover a change made to the object it already holds.
package handoff.editedsnapshot;

public class EditedSnapshot {
    static class Snapshot {
        int version; // expect: data-race
    }

    private static volatile Snapshot latest = new Snapshot();

    public static void main(String[] args) throws Exception {
        new Thread(() -> latest.version = 2).start();
        System.out.println(latest.version);
    }
}
