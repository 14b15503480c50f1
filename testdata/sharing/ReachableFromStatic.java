// The parser keeps its position in a field, and all callers use the one static parser.
package sharing.reachablefromstatic;

public class ReachableFromStatic {
    static class Parser {
        private int position; // expect: data-race

        int count(String text) {
            position = 0;
            while (position < text.length() && text.charAt(position) == ' ') {
                position++;
            }
            return position;
        }
    }

    private static final Parser PARSER = new Parser();

    public static int indent(String line) {
        return PARSER.count(line);
    }
}
