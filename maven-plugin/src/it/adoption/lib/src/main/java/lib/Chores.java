package lib;

public class Chores {
  private static int done;

  public static void later(Runnable chore) {
    new Thread(chore).start();
  }

  public static void main(String[] args) {
    later(() -> done++);
    done++;
  }
}
