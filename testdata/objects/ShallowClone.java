// The copy shares its header map with the original, and each thread mutates it.
package objects.shallowclone;

import java.util.HashMap;
import java.util.Map;

public class ShallowClone {
    static class Message {
        final Map<String, String> headers; // expect: unsafe-shared-object
        int hops;
        Message(Map<String, String> headers) {
            this.headers = headers;
        }
        Message copy() {
            return new Message(headers);
        }
        void forward() {
            hops++;
            headers.put("via", "relay");
        }
    }
    public static void main(String[] args) throws Exception {
        Message m = new Message(new HashMap<>());
        new Thread(m.copy()::forward).start();
        m.forward();
    }
}
