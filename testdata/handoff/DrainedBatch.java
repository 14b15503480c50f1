// drainTo() hands the elements over just as take() does.
package handoff.drainedbatch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class DrainedBatch {
    static class Sample {
        long value;
    }

    public static void main(String[] args) throws Exception {
        BlockingQueue<Sample> samples = new LinkedBlockingQueue<>();
        new Thread(() -> {
                    for (int i = 0; i < 3; i++) {
                        Sample sample = new Sample();
                        sample.value = i;
                        samples.add(sample);
                    }
                })
                .start();
        Thread.sleep(20);
        List<Sample> batch = new ArrayList<>();
        samples.drainTo(batch);
        for (Sample sample : batch) {
            sample.value *= 10;
        }
    }
}
