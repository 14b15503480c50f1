// The lazily built array is checked outside the lock through a plain static.
package patterns.arraydoublecheck;

public class ArrayDoubleCheck {
    private static int[] table; // expect: double-checked-locking

    private static int lookup(int index) {
        if (table == null) {
            synchronized (ArrayDoubleCheck.class) {
                if (table == null) {
                    int[] built = new int[4];
                    built[1] = 7;
                    table = built;
                }
            }
        }
        return table[index];
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> lookup(1)).start();
        System.out.println(lookup(1));
    }
}
