// Each stage starts after the previous one completes, and join() follows the last.
package executors.orderstages;

import java.util.concurrent.CompletableFuture;

public class OrderStages {
    static class Order {
        int price;
        int tax;
        String label;
    }
    private static Order price(Order o) {
        o.price = 100;
        return o;
    }
    private static Order tax(Order o) {
        o.tax = o.price / 5;
        return o;
    }
    public static void main(String[] args) throws Exception {
        Order o = new Order();
        CompletableFuture.supplyAsync(() -> price(o)).thenCompose(p -> CompletableFuture.supplyAsync(() -> tax(p))).thenAcceptAsync(p -> p.label = "due " + p.tax).join();
        System.out.println(o.label);
    }
}
