// Threads made by a ThreadFactory are as unordered as any others.
package threads.factorythreads;

import java.util.concurrent.ThreadFactory;

public class FactoryThreads {
    private static int beats; // expect: data-race

    public static void main(String[] args) throws Exception {
        ThreadFactory factory = work -> new Thread(work, "pulse");
        factory.newThread(() -> beats++).start();
        factory.newThread(() -> beats++).start();
    }
}
