// Subtasks of one scope run together.
package java25.scopesiblings;

import java.util.concurrent.StructuredTaskScope;

public class ScopeSiblings {
    private static int calls; // expect: data-race

    public static void main(String[] args) throws Exception {
        try (var scope = StructuredTaskScope.open()) {
            scope.fork(() -> calls++);
            scope.fork(() -> calls++);
            scope.join();
            System.out.println(calls);
        }
    }
}
