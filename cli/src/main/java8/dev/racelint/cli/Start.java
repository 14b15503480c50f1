package dev.racelint.cli;

/**
 * What the launchers run. It is compiled for Java 8, because a JVM that is too old for {@link Main}
 * would exit with 1, which means "races found".
 */
public final class Start {
  private Start() {}

  public static void main(String[] args) {
    if (Double.parseDouble(System.getProperty("java.specification.version")) < 17) {
      System.err.println(
          "racelint: needs JDK 17 or newer, but "
              + System.getProperty("java.home")
              + " is "
              + System.getProperty("java.version")
              + "; set JAVA_HOME");
      System.exit(ExitStatus.FAILED);
    }
    Main.main(args);
  }
}
