// Each task gets a new request, filled in before it is submitted.
package executors.freshrequest;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class FreshRequest {
    static class Request {
        int id;
    }

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        for (int i = 0; i < 3; i++) {
            Request request = new Request();
            request.id = i;
            pool.execute(() -> request.id *= 2);
        }
        pool.shutdown();
    }
}
