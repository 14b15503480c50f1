// The last mode set wins, so this pipeline runs on main alone.
package executors.backtosequential;

import java.util.List;

public class BackToSequential {
    private static int seen;

    public static void main(String[] args) throws Exception {
        List.of(1, 2, 3).parallelStream().sequential().forEach(i -> seen += i);
        System.out.println(seen);
    }
}
