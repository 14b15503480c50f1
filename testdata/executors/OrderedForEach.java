// With forEachOrdered() the action for one element happens-before the action for the next.
package executors.orderedforeach;

import java.util.stream.IntStream;

public class OrderedForEach {
    private static int position;

    public static void main(String[] args) throws Exception {
        IntStream.range(0, 32).parallel().map(i -> i * i).forEachOrdered(square -> position++);
        System.out.println(position);
    }
}
