// The copy constructor reads the list without the monitor that add() holds.
package objects.copyoutsidelock;

import java.util.ArrayList;
import java.util.List;

public class CopyOutsideLock {
    private final List<String> history = new ArrayList<>(); // expect: unsafe-shared-object

    private synchronized void add(String line) {
        history.add(line);
    }

    private List<String> copy() {
        return new ArrayList<>(history);
    }

    public static void main(String[] args) throws Exception {
        CopyOutsideLock shell = new CopyOutsideLock();
        new Thread(() -> shell.add("ls")).start();
        System.out.println(shell.copy());
    }
}
