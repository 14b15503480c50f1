// The finally block joins on every path that reaches the read.
package threads.finallyjoin;

public class FinallyJoin {
    private static int lines;

    public static void main(String[] args) throws Exception {
        Thread reader = new Thread(() -> lines = 80);
        reader.start();
        try {
            System.out.println("reading");
        } finally {
            reader.join();
        }
        System.out.println(lines);
    }
}
