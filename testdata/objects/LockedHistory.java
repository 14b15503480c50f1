// Every use of the LinkedList holds the same monitor.
package objects.lockedhistory;

import java.util.LinkedList;
import java.util.List;

public class LockedHistory {
    private final List<String> history = new LinkedList<>();

    private synchronized void add(String line) {
        history.add(line);
    }

    private synchronized String joined() {
        return String.join(",", history);
    }

    public static void main(String[] args) throws Exception {
        LockedHistory shell = new LockedHistory();
        new Thread(() -> shell.add("ls")).start();
        System.out.println(shell.joined());
    }
}
