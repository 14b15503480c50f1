// What precedes Cleaner.register() happens-before the cleaning action.
package threads.cleanedfile;

import java.lang.ref.Cleaner;

public class CleanedFile {
    static class State implements Runnable {
        String path;

        @Override
        public void run() {
            System.out.println("deleting " + path);
        }
    }

    public static void main(String[] args) throws Exception {
        State state = new State();
        state.path = "upload.tmp";
        Cleaner.create().register(new Object(), state);
        System.gc();
    }
}
