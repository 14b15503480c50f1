package dev.racelint.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** The kinds of defect racelint reports. */
public enum Rule {
  DATA_RACE("data-race", "Unordered conflicting accesses to a field or array element", 362),
  DOUBLE_CHECKED_LOCKING("double-checked-locking", "Broken double-checked locking", 609),
  BUSY_WAIT("busy-wait", "A loop waits for a plain field that another thread writes", 835),
  UNSAFE_PUBLICATION("unsafe-publication", "Another thread may see a half-built object", 543),
  UNSAFE_SHARED_OBJECT(
      "unsafe-shared-object", "Threads share an object that is not thread-safe", 567),
  NON_ATOMIC_UPDATE(
      "non-atomic-update", "A check and an update that must be one step are two", 367),
  GUARDED_BY("guarded-by", "An access without the lock that @GuardedBy names", 413);

  private final String id;
  private final String summary;
  private final int cwe;

  Rule(String id, String summary, int cwe) {
    this.id = id;
    this.summary = summary;
    this.cwe = cwe;
  }

  public static Optional<Rule> byId(String id) {
    return Arrays.stream(values()).filter(rule -> rule.id.equals(id)).findFirst();
  }

  public String id() {
    return id;
  }

  /** One line, without a full stop. */
  public String summary() {
    return summary;
  }

  /** The number of the closest entry in the Common Weakness Enumeration. */
  public int cwe() {
    return cwe;
  }

  /** The rule's page in Markdown: trigger, harm, a faulty and a repaired example. */
  public String page() {
    try (InputStream in = Rule.class.getResourceAsStream("/dev/racelint/rules/" + id + ".md")) {
      return new String(Objects.requireNonNull(in, id).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
