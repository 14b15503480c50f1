package dev.racelint.workspace.repair;

/** What repairs need to know of the code around a file. Names are internal names. */
public interface Surroundings {
  /** Whether a source, a dependency or the JDK has the class. */
  boolean hasClass(String name);

  boolean hasPackage(String name);

  boolean isJdkPackage(String name);

  boolean isStub(String name);

  boolean hasStubs();

  /** Whether the top-level class is in a source file that gave no classes. */
  boolean isUnavailable(String name);

  /** Whether the top-level class lacks members: those that Lombok adds, or some left out. */
  boolean lacksMembers(String name);
}
