// Only one of the two branches runs, so there is a single writer, joined before the read.
package threads.branchstarts;

public class BranchStarts {
    private static String format;

    public static void main(String[] args) throws Exception {
        Thread writer;
        if (args.length > 0) {
            writer = new Thread(() -> format = "xml");
            writer.start();
            writer.join();
        } else {
            writer = new Thread(() -> format = "json");
            writer.start();
            writer.join();
        }
        System.out.println(format);
    }
}
