package dev.racelint.agent.shadow;

import dev.racelint.agent.classes.FieldRef;
import java.util.Arrays;
import jdk.internal.vm.annotation.Stable;
import org.jspecify.annotations.Nullable;

/** An instruction that calls a hook. */
public class Site {
  /** Set once, when the site is registered. */
  @Stable public int id;

  /** The internal name of the class that holds the instruction. */
  public final String className;

  public final String method;
  public final @Nullable String file;
  public final int line;

  /** The field accessed, or the one that the array or container was loaded from. */
  public @Nullable FieldRef field;

  /** The method called on a container, or the name of a monitor. */
  public @Nullable String label;

  /** Whether the instruction is in a method reference's class, which stacks do not show. */
  public boolean hidden;

  // Threads update these without order: a lost update costs one more stack, shadow or lookup.
  int stacksTaken;
  int shadowsKept;
  private int[] partners = {};

  public Site(String className, String method, @Nullable String file, int line) {
    this.className = className;
    this.method = method;
    this.file = file;
    this.line = line;
  }

  /** Whether this site meets {@code earlier}'s for the first time, or first with its stack. */
  boolean meetsAnew(Event earlier) {
    int key = 2 * earlier.site.id + (earlier.stack == null ? 1 : 2);
    int[] known = partners;
    for (int partner : known) {
      if (partner == key) {
        return false;
      }
    }
    int[] more = Arrays.copyOf(known, known.length + 1);
    more[known.length] = key;
    partners = more;
    return true;
  }
}
