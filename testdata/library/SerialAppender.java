// The buffer and count are confined to the instance's one serial executor.
package library.serialappender;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SerialAppender {
    private final ExecutorService writer = Executors.newSingleThreadExecutor();
    private final StringBuilder buffer = new StringBuilder();
    private int lines;
    public void append(String s) {
        writer.execute(() -> {
            buffer.append(s);
            lines++;
        });
    }
    public CompletableFuture<String> text() {
        return CompletableFuture.supplyAsync(() -> lines + ":" + buffer.toString(), writer);
    }
}
