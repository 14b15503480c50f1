// The parallel filter adds to a plain list as a side effect.
package executors.rejectedrows;

import java.util.ArrayList;
import java.util.List;

public class RejectedRows {
    private final List<Integer> rejected = new ArrayList<>(); // expect: unsafe-shared-object
    private boolean valid(int n) {
        if (n % 2 == 0) {
            rejected.add(n);
            return false;
        }
        return true;
    }
    public static void main(String[] args) throws Exception {
        RejectedRows r = new RejectedRows();
        System.out.println(List.of(1, 2, 3, 4, 5, 6).parallelStream().filter(r::valid).toList());
    }
}
