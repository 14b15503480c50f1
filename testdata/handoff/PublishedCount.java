// Elements are written before the volatile size covers them, and read only below that size.
package handoff.publishedcount;

public class PublishedCount {
    private final String[] lines = new String[4];
    private volatile int size;

    private void append(String line) {
        lines[size] = line;
        size = size + 1;
    }

    public static void main(String[] args) throws Exception {
        PublishedCount log = new PublishedCount();
        new Thread(() -> {
                    log.append("a");
                    log.append("b");
                })
                .start();
        int known = log.size;
        for (int i = 0; i < known; i++) {
            System.out.println(log.lines[i]);
        }
    }
}
