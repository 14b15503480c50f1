package dev.racelint.workspace.io;

import dev.racelint.workspace.InputError;
import dev.racelint.workspace.Notice;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the errors and notices of one check, each once. */
public final class Messages {
  private final Set<InputError> errors = new LinkedHashSet<>();
  private final Set<Notice> notices = new LinkedHashSet<>();

  public void error(InputError error) {
    errors.add(error);
  }

  public void error(Object file, String cause) {
    error(new InputError(file.toString(), cause));
  }

  public void error(Object file, IOException cause) {
    error(file, describe(cause));
  }

  public void notice(Notice.Kind kind, String message) {
    notices.add(new Notice(kind, message));
  }

  public void addAll(Messages other) {
    errors.addAll(other.errors);
    notices.addAll(other.notices);
  }

  public List<InputError> errors() {
    return List.copyOf(errors);
  }

  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  /** The cause of a failure in plain words, without the file's name. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? "cannot be accessed" : reason;
  }

  /** "1 file", "2 files", "2 classes". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** The first three items, and how many more there are. */
  public static String some(Collection<String> items) {
    String first = String.join(", ", items.stream().limit(3).toList());
    return items.size() > 3 ? first + " and " + (items.size() - 3) + " more" : first;
  }
}
