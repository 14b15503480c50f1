package dev.racelint.analysis.roots;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.MethodRef;

/**
 * A method that is called from outside a root.
 *
 * @param lockedByCallers whether every call in the program is made under some lock
 */
public record Entry(MethodRef method, Role role, boolean lockedByCallers, Use use) {
  /** What the rest of the program shows of how it is used. */
  public enum Use {
    /** Called at any time, or part of a class that the program only offers to others. */
    ANY_TIME,
    /** Called only by code that constructs the object. */
    WHILE_BUILDING,
    /** Called only by class initializers. */
    WHILE_LOADING,
    /** Public, but the program uses the class and calls this only from inside it, under a lock. */
    AS_LOCKED_HELPER,
    /** The program uses the class, and never this method. */
    NEVER
  }

  /** When, and on which thread, it runs. */
  public enum Role {
    MAIN,
    /** Before the object is shared, or after its last use. */
    SETUP,
    /** By any number of callers at once. */
    CALLER,
    /** On the object's own thread. */
    RUN,
    SCHEDULED,
    EVENT_THREAD
  }

  /** Whether it begins the object's working life, which callers do once and from one thread. */
  public boolean isStart() {
    // With a result, a method such as load or create is everyday work.
    boolean procedure = method.descriptor().endsWith(")V");
    return isInitialization()
        || hasVerb(
            "start",
            "startup",
            "deserialize",
            "readObject",
            "readExternal",
            "preRegister",
            "postRegister")
        || (procedure
            && hasVerb(
                "open",
                "connect",
                "begin",
                "activate",
                "launch",
                "run",
                "listen",
                "bind",
                "create",
                "load"));
  }

  /** Whether it is meant to be called once, even where it is static. */
  public boolean isInitialization() {
    return hasVerb("init", "initialize", "configure", "setup", "install");
  }

  /** Whether it may be called again and again. */
  public boolean isRepeated() {
    return role == Role.EVENT_THREAD
        || role == Role.SCHEDULED
        || (role == Role.CALLER && !isStart());
  }

  /** Whether the method's name is one of the words, or starts with one. */
  public boolean hasVerb(String... verbs) {
    return isVerb(method.name(), verbs);
  }

  public static boolean isVerb(String name, String... verbs) {
    for (String verb : verbs) {
      if (name.charAt(0) == verb.charAt(0)
          && name.startsWith(verb)
          && (name.length() == verb.length()
              || !Character.isLowerCase(name.charAt(verb.length())))) {
        return true;
      }
    }
    return false;
  }

  static Entry of(MethodInfo method, Role role) {
    return new Entry(method.ref(), role, false, Use.ANY_TIME);
  }
}
