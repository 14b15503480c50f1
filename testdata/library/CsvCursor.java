// A plain cursor with no locks, threads or annotations gives no evidence of sharing.
package library.csvcursor;

public class CsvCursor {
    private final String line;
    private int at;
    public CsvCursor(String line) {
        this.line = line;
    }
    public boolean hasNext() {
        return at < line.length();
    }
    public char next() {
        return line.charAt(at++);
    }
}
