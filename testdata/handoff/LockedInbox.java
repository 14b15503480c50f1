// A note is filled before it enters the locked deque and is read only after leaving it.
package handoff.lockedinbox;

import java.util.ArrayDeque;
import java.util.Deque;

public class LockedInbox {
    static class Note {
        String text;
    }
    private final Deque<Note> notes = new ArrayDeque<>();
    synchronized void post(Note n) {
        notes.add(n);
        notifyAll();
    }
    synchronized Note next() throws InterruptedException {
        while (notes.isEmpty()) {
            wait();
        }
        return notes.remove();
    }
    public static void main(String[] args) throws Exception {
        LockedInbox box = new LockedInbox();
        new Thread(() -> {
            Note n = new Note();
            n.text = "hello";
            box.post(n);
        }).start();
        System.out.println(box.next().text);
    }
}
