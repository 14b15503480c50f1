// The letter is filled before it is stored under the monitor and used after it is removed under it.
package handoff.lockedmailslot;

public class LockedMailSlot {
    static class Letter {
        String body;
    }

    private Letter slot;

    private synchronized void put(Letter letter) {
        slot = letter;
        notifyAll();
    }

    private synchronized Letter take() throws InterruptedException {
        while (slot == null) {
            wait();
        }
        Letter letter = slot;
        slot = null;
        return letter;
    }

    public static void main(String[] args) throws Exception {
        LockedMailSlot box = new LockedMailSlot();
        new Thread(() -> {
                    Letter letter = new Letter();
                    letter.body = "hello";
                    box.put(letter);
                })
                .start();
        System.out.println(box.take().body);
    }
}
