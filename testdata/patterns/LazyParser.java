// Both threads test and set the plain static with no lock.
package patterns.lazyparser;

public class LazyParser {
    static class Parser {
        int depthLimit = 64; // allow
    }

    private static Parser parser; // expect: unsafe-publication

    private static Parser parser() {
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
