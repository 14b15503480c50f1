// The target is set before start(), which orders the write before everything the thread does.
package threads.backuptarget;

public class BackupTarget {
    private String target;

    private void copy() {
        System.out.println("copying to " + target);
    }

    public static void main(String[] args) throws Exception {
        BackupTarget backup = new BackupTarget();
        Thread copier = new Thread(backup::copy);
        backup.target = "/mnt/tape";
        copier.start();
    }
}
