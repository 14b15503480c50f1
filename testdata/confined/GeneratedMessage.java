// Generated code caches a size through a benign race, and nobody can edit it.
package confined.generatedmessage;

import lombok.Generated;

@Generated
public final class GeneratedMessage {
    private static final GeneratedMessage DEFAULT = new GeneratedMessage();
    private int memoizedSize = -1;

    public static GeneratedMessage getDefaultInstance() {
        return DEFAULT;
    }

    public int getSerializedSize() {
        if (memoizedSize == -1) {
            memoizedSize = 12;
        }
        return memoizedSize;
    }
}
