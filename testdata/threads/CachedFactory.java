// The factory returns one cached object to every thread.
package threads.cachedfactory;

public class CachedFactory {
    static class Tally {
        int letters; // expect: data-race
    }

    private static final Tally CACHED = new Tally();

    private static Tally tally() {
        return CACHED;
    }

    private static void count(String word) {
        Tally tally = tally();
        tally.letters += word.length();
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> count("red")).start();
        count("green");
    }
}
