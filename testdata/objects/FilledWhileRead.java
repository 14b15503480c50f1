// Arrays.fill() writes the element that main reads.
package objects.filledwhileread;

import java.util.Arrays;

public class FilledWhileRead {
    private static final int[] PIXELS = new int[8]; // expect: data-race

    public static void main(String[] args) throws Exception {
        new Thread(() -> Arrays.fill(PIXELS, 255)).start();
        System.out.println(PIXELS[3]);
    }
}
