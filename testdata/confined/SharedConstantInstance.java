// The static instance is never changed, and other instances are their creators' own.
package confined.sharedconstantinstance;

public class SharedConstantInstance {
    private static final SharedConstantInstance ORIGIN = new SharedConstantInstance();
    private int x;

    public void move(int by) {
        x += by;
    }

    public int distanceFromOrigin() {
        return x - ORIGIN.x;
    }
}
