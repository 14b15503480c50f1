// The cleaner's thread updates the count while main does too.
package threads.cleanercount;

import java.lang.ref.Cleaner;

public class CleanerCount {
    private static int open; // expect: data-race

    public static void main(String[] args) throws Exception {
        Cleaner cleaner = Cleaner.create();
        cleaner.register(new Object(), () -> open--);
        System.gc();
        open++;
        Thread.sleep(50);
    }
}
