// The constructor hands this to a pool before it sets the final field.
package patterns.submitinconstructor;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SubmitInConstructor {
    private final String name; // expect: unsafe-publication

    SubmitInConstructor(Executor pool, String name) {
        pool.execute(this::greet);
        this.name = name;
    }

    private void greet() {
        System.out.println("hello " + name);
    }

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        new SubmitInConstructor(pool, "ann");
        pool.shutdown();
    }
}
