// The threads are started by a method reference in forEach(), and both write the field.
package threads.foreachstart;

import java.util.List;

public class ForEachStart {
    private static String leader; // expect: data-race

    public static void main(String[] args) throws Exception {
        List<Thread> nodes = List.of(new Thread(() -> leader = "a"), new Thread(() -> leader = "b"));
        nodes.forEach(Thread::start);
    }
}
