// The subtasks write different fields, which the owner reads after the scope's join().
package java25.scopejoined;

import java.util.concurrent.StructuredTaskScope;

public class ScopeJoined {
    private static String user;
    private static int orders;

    public static void main(String[] args) throws Exception {
        try (var scope = StructuredTaskScope.open()) {
            scope.fork(() -> user = "ann");
            scope.fork(() -> orders = 3);
            scope.join();
            System.out.println(user + orders);
        }
    }
}
