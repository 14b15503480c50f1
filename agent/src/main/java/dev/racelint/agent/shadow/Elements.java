package dev.racelint.agent.shadow;

import dev.racelint.agent.clock.Memory;

/** The shadow state of an array: two references an element, in pages made on first use. */
public final class Elements {
  private static final int PAGE_BITS = 7;
  private static final int PAGE = 1 << PAGE_BITS;

  private Elements() {}

  /** The page that holds the state of an element. */
  public static Object[] page(Shadow array, int length, int index) {
    Object[] detail = (Object[]) array.detail();
    if (detail == null) {
      detail =
          (Object[]) array.detailOr(new Object[length <= PAGE ? 2 * length : length / PAGE + 1]);
    }
    if (length <= PAGE) {
      return detail;
    }
    int number = index >>> PAGE_BITS;
    if (detail[number] == null) {
      Memory.swap(detail, Memory.element(number), null, new Object[2 * PAGE]);
    }
    return (Object[]) detail[number];
  }

  public static long writeOffset(int index) {
    return Memory.element(2 * (index & (PAGE - 1)));
  }

  public static long readOffset(int index) {
    return Memory.element(2 * (index & (PAGE - 1)) + 1);
  }
}
