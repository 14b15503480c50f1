// The builder's start() orders the input, and join() the result.
package java25.virtualjoined;

public class VirtualJoined {
    private static int input;
    private static int output;

    public static void main(String[] args) throws Exception {
        input = 4;
        Thread worker = Thread.ofVirtual().start(() -> output = input * 2);
        worker.join();
        System.out.println(output);
    }
}
