// Every thread that the stream made is started and then joined before the read.
package threads.streamofthreads;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

public class StreamOfThreads {
    private static int parts;

    private static synchronized void add() {
        parts++;
    }

    public static void main(String[] args) throws Exception {
        List<Thread> threads = IntStream.range(0, 3)
                .mapToObj(i -> new Thread(StreamOfThreads::add))
                .collect(Collectors.toList());
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        System.out.println(parts);
    }
}
