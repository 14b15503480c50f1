/** Makes far more shadow state than the heap holds, none of it for long. */
public class Churn {
  static int fill(int[] array) {
    for (int i = 0; i < array.length; i += 64) { array[i] = i; }
    return array[0];
  }

  public static void main(String[] args) {
    for (int i = 0; i < 400; i++) { fill(new int[100_000]); }
    for (int i = 0; i < 1_000_000; i++) { fill(new int[8]); }
    System.out.println("done");
  }
}
