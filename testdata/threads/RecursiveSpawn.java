// A start() site in a recursive method makes several threads that update one field.
package threads.recursivespawn;

public class RecursiveSpawn {
    private static int visited; // expect: data-race

    private static void visit(int depth) {
        if (depth > 0) {
            new Thread(() -> visited++).start();
            visit(depth - 1);
        }
    }

    public static void main(String[] args) throws Exception {
        visit(3);
    }
}
