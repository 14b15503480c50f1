// Main joins the header thread twice and the footer thread never.
package threads.wrongjoin;

public class WrongJoin {
    private static String header;
    private static String footer; // expect: data-race

    public static void main(String[] args) throws Exception {
        Thread top = new Thread(() -> header = "Report");
        Thread bottom = new Thread(() -> footer = "Page 1");
        top.start();
        bottom.start();
        top.join();
        top.join();
        System.out.println(header + footer);
    }
}
