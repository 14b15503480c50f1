// The static initializer's writes happen-before any thread's use of the class.
package threads.statictable;

public class StaticTable {
    static class Squares {
        static final int[] TABLE = new int[16];
        static int filled;

        static {
            for (int i = 0; i < TABLE.length; i++) {
                TABLE[i] = i * i;
                filled++;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> System.out.println(Squares.TABLE[3] + Squares.filled)).start();
        new Thread(() -> System.out.println(Squares.TABLE[4] + Squares.filled)).start();
    }
}
