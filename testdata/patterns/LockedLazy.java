// The whole lazy getter is synchronized, so construction happens-before every use.
package patterns.lockedlazy;

public class LockedLazy {
    static class Parser {
        int depthLimit = 64;
    }

    private static Parser parser;

    private static synchronized Parser parser() {
        if (parser == null) {
            parser = new Parser();
        }
        return parser;
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> System.out.println(parser().depthLimit)).start();
        System.out.println(parser().depthLimit);
    }
}
