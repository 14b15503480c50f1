package dev.racelint.agent.classes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which classes and fields are checked for races. Synchronization is followed everywhere. */
public final class Scope {
  /** Test runners, build tools, other agents and language run times. */
  private static final String[] TOOLING = {
    "org/junit/",
    "junit/",
    "org/opentest4j/",
    "org/testng/",
    "org/assertj/",
    "org/hamcrest/",
    "org/apache/maven/",
    "org/gradle/",
    "worker/org/gradle/",
    "org/jacoco/",
    "org/mockito/",
    "net/bytebuddy/",
    "org/objenesis/",
    "com/intellij/",
    "kotlin/",
    "kotlinx/",
    "scala/",
    "groovy/",
    "org/codehaus/groovy/"
  };

  private final List<String> includes;
  private final List<String> excludes;
  private final @Nullable Set<String> onlyFields;
  private final Set<String> onlyNames = new HashSet<>();

  /**
   * Takes packages and classes by their dotted names.
   *
   * @param onlyFields qualified names of the only fields to watch, or null to watch all
   */
  public Scope(List<String> includes, List<String> excludes, @Nullable Set<String> onlyFields) {
    this.includes = internalNames(includes);
    this.excludes = internalNames(excludes);
    this.onlyFields = onlyFields;
    if (onlyFields != null) {
      for (String field : onlyFields) {
        onlyNames.add(field.substring(field.lastIndexOf('.') + 1));
      }
    }
  }

  private static List<String> internalNames(List<String> names) {
    List<String> internal = new ArrayList<>();
    for (String name : names) {
      int end = name.length();
      while (end > 0 && (name.charAt(end - 1) == '*' || name.charAt(end - 1) == '.')) {
        end--;
      }
      internal.add(name.substring(0, end).replace('.', '/'));
    }
    return internal;
  }

  /** Whether accesses in a class outside the JDK are checked. The longest matching name decides. */
  public boolean watches(String className) {
    int included = longestMatch(includes, className);
    int excluded = longestMatch(excludes, className);
    if (included >= 0 || excluded >= 0 || !includes.isEmpty()) {
      return included > excluded;
    }
    for (String prefix : TOOLING) {
      if (className.startsWith(prefix)) {
        return false;
      }
    }
    return true;
  }

  private static int longestMatch(List<String> names, String className) {
    int longest = -1;
    for (String name : names) {
      if (className.startsWith(name)
          && (name.isEmpty()
              || className.length() == name.length()
              || "/$".indexOf(className.charAt(name.length())) >= 0)) {
        longest = Math.max(longest, name.length());
      }
    }
    return longest;
  }

  /** Whether a field, and the array or container in it, is watched. */
  public boolean watches(FieldRef field) {
    if (onlyFields == null) {
      return true;
    }
    return onlyNames.contains(field.name())
        && (!field.isKnown() || onlyFields.contains(field.qualifiedName()));
  }

  public boolean watchesAllFields() {
    return onlyFields == null;
  }
}
