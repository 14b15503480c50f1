// Each parallel iteration writes its own element, and the stream ends before the read.
package objects.rowsquares;

import java.util.Arrays;
import java.util.stream.IntStream;

public class RowSquares {
    private final long[] squares = new long[32];
    public static void main(String[] args) throws Exception {
        RowSquares r = new RowSquares();
        IntStream.range(0, 32).parallel().forEach(i -> r.squares[i] = (long) i * i);
        System.out.println(Arrays.toString(r.squares));
    }
}
