// thenCombine() runs after both of its inputs have completed.
package executors.combinedquote;

import java.util.concurrent.CompletableFuture;

public class CombinedQuote {
    private static int flight;
    private static int hotel;
    private static int total;

    public static void main(String[] args) throws Exception {
        CompletableFuture<Integer> air = CompletableFuture.supplyAsync(() -> flight = 300);
        CompletableFuture<Integer> bed = CompletableFuture.supplyAsync(() -> hotel = 120);
        air.thenCombine(bed, (a, b) -> total = flight + hotel).join();
        System.out.println(total);
    }
}
