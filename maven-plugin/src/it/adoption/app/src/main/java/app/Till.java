package app;

import lib.Chores;

/** Only the dependency shows that there is a second thread. */
public class Till {
  private int sold;

  public static void main(String[] args) {
    Till till = new Till();
    Chores.later(() -> till.sold++);
    till.sold++;
  }
}
