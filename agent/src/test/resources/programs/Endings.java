import java.util.concurrent.locks.*;

/** Races twice, unless told to be calm, and ends in the way that its argument names. */
public class Endings {
  static final Lock LOCK = new ReentrantLock();
  static int first;
  static int second;

  static void locked() {
    LOCK.lock();
    synchronized (Endings.class) { first++; }
    LOCK.unlock();
  }

  static void unlocked() { first++; }

  public static void main(String[] args) throws Exception {
    if (!args[0].equals("calm")) {
      for (int i = 0; i < 3; i++) {
        Together.inTurn(Endings::locked, Endings::unlocked);
      }
      Together.inTurn(() -> second++, () -> second++);
    }
    System.out.println("went on");
    switch (args[0]) {
      case "exit", "calm" -> System.exit(7);
      case "halt" -> Runtime.getRuntime().halt(7);
      case "throw" -> throw new IllegalStateException();
      default -> { }
    }
  }
}
