// One request object is refilled for each task while earlier tasks may still read it.
package executors.reusedrequest;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ReusedRequest {
    static class Request {
        int id; // expect: data-race
    }

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Request request = new Request();
        for (int i = 0; i < 3; i++) {
            request.id = i;
            pool.execute(() -> System.out.println(request.id));
        }
        pool.shutdown();
    }
}
