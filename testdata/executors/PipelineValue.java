// The order passes from stage to stage, each of which starts after the one before has completed.
package executors.pipelinevalue;

import java.util.concurrent.CompletableFuture;

public class PipelineValue {
    static class Order {
        int total;
    }

    public static void main(String[] args) throws Exception {
        Order done = CompletableFuture.supplyAsync(Order::new)
                .thenApplyAsync(order -> {
                    order.total += 40;
                    return order;
                })
                .thenApply(order -> {
                    order.total += 2;
                    return order;
                })
                .get();
        System.out.println(done.total);
    }
}
