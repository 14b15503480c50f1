// The next iteration rewrites the static argument while the previous thread may still read it.
package threads.loopargument;

public class LoopArgument {
    private static int nextShard; // expect: data-race

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < 3; i++) {
            nextShard = i;
            new Thread(() -> System.out.println("shard " + nextShard)).start();
        }
    }
}
