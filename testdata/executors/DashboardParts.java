// allOf() over the list waits for both parts before main reads them.
package executors.dashboardparts;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

public class DashboardParts {
    private String news;
    private String weather;
    public static void main(String[] args) throws Exception {
        DashboardParts d = new DashboardParts();
        List<CompletableFuture<Void>> parts = new ArrayList<>();
        parts.add(CompletableFuture.runAsync(() -> d.news = "quiet"));
        parts.add(CompletableFuture.runAsync(() -> d.weather = "rain"));
        CompletableFuture.allOf(parts.toArray(new CompletableFuture[0])).join();
        System.out.println(d.news + d.weather);
    }
}
