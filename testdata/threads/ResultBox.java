// The one-element array is written by the thread and read after join().
package threads.resultbox;

public class ResultBox {
    public static void main(String[] args) throws Exception {
        int[] box = new int[1];
        Thread worker = new Thread(() -> box[0] = 7);
        worker.start();
        worker.join();
        System.out.println(box[0]);
    }
}
