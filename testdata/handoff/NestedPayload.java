// The list inside the batch is handed over with it.
package handoff.nestedpayload;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.TransferQueue;

public class NestedPayload {
    static class Batch {
        final List<String> lines = new ArrayList<>();
    }

    public static void main(String[] args) throws Exception {
        TransferQueue<Batch> link = new LinkedTransferQueue<>();
        new Thread(() -> {
                    try {
                        link.take().lines.add("trailer");
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        Batch batch = new Batch();
        batch.lines.add("header");
        link.transfer(batch);
    }
}
