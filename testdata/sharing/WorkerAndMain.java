// One method runs on a worker thread and the other on the main thread.
package sharing.workerandmain;

import androidx.annotation.MainThread;
import androidx.annotation.WorkerThread;

public class WorkerAndMain {
    private int progress; // expect: data-race (high)

    @WorkerThread
    public void onChunk() {
        progress++;
    }

    @MainThread
    public String label() {
        return progress + "%";
    }
}
