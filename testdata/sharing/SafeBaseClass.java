// The subclass of a thread-safe class adds state with no lock.
package sharing.safebaseclass;

import net.jcip.annotations.ThreadSafe;

public class SafeBaseClass extends Channel {
    private long sentBytes; // expect: data-race

    @Override
    public void send(byte[] data) {
        sentBytes += data.length;
    }
}

@ThreadSafe
abstract class Channel {
    public abstract void send(byte[] data);
}
