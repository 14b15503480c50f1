// Deserialization fills an object that no other thread has yet.
package library.restoredcounter;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;

public class RestoredCounter implements Serializable {
    private static final long serialVersionUID = 1;
    private transient int count;

    public synchronized int next() {
        return ++count;
    }

    private void readObject(ObjectInputStream in) throws IOException {
        count = in.readInt();
    }
}
