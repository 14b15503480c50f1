// An element of a ConcurrentLinkedQueue is filled before offer() and used after poll() returns it.
package handoff.polledinbox;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

public class PolledInbox {
    static class Note {
        String text;
    }

    public static void main(String[] args) throws Exception {
        Queue<Note> inbox = new ConcurrentLinkedQueue<>();
        new Thread(() -> {
                    Note note = new Note();
                    note.text = "hi";
                    inbox.offer(note);
                })
                .start();
        Note note;
        while ((note = inbox.poll()) == null) {
            Thread.yield();
        }
        note.text += "!";
        System.out.println(note.text);
    }
}
