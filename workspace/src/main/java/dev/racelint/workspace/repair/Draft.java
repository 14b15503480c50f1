package dev.racelint.workspace.repair;

import dev.racelint.api.Skipped;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A source file on its way through the compiler: its text so far, and what was done to it. */
public final class Draft {
  private static final int MAX_ATTEMPTS = 4;
  private static final int MAX_ERRORS = 10;

  final Edits edits = new Edits();

  /** Missing types by the name that the text uses. A wildcard import can leave several choices. */
  final Map<String, List<String>> missingTypes = new HashMap<>();

  final List<String> missingPackages = new ArrayList<>();

  /** The owners of missing static imports by member name, or by {@code *}. */
  final Map<String, String> missingStatics = new HashMap<>();

  private final Source source;
  private final Map<String, Stub> stubs = new TreeMap<>();
  private final Set<InputError> errors = new LinkedHashSet<>();
  private final Set<Skipped> skipped = new LinkedHashSet<>();
  private final Map<String, Set<Integer>> attempts = new HashMap<>();
  private String text;
  private @Nullable String previousText;
  private boolean edited;
  private boolean parsed;
  private boolean repairFailed;
  private boolean lacksMembers;
  private boolean abandoned;

  public Draft(Source source) {
    this.source = source;
    this.text = source.text();
  }

  public Source source() {
    return source;
  }

  public String text() {
    return text;
  }

  public Map<String, Stub> stubs() {
    return stubs;
  }

  /** The first of the file's own faults, as opposed to what follows from a missing dependency. */
  public List<InputError> errors() {
    return errors.stream().limit(MAX_ERRORS).toList();
  }

  public List<Skipped> skipped() {
    return List.copyOf(skipped);
  }

  public boolean isEdited() {
    return edited;
  }

  /** Whether it imports something missing that an annotation's stub cannot settle. */
  public boolean needsMoreThanAnnotations() {
    return !missingPackages.isEmpty()
        || stubs.values().stream().anyMatch(stub -> stub.kind() != Stub.Kind.ANNOTATION);
  }

  /** Whether the file will give no classes. */
  public boolean isAbandoned() {
    return abandoned;
  }

  public void abandon() {
    abandoned = true;
  }

  /** Whether a member was left out whole, so that other files may miss it. */
  public boolean lacksMembers() {
    return lacksMembers;
  }

  /** Whether repairs did harm here, so that failing code can only be left out. */
  public boolean hasRepairFailed() {
    return repairFailed;
  }

  public void markParsed() {
    parsed = true;
  }

  /**
   * Takes back the last edits if the text was well-formed before them, and tells whether it was.
   */
  public boolean undoRepair() {
    if (!parsed || repairFailed || previousText == null) {
      return false;
    }
    text = previousText;
    repairFailed = true;
    return true;
  }

  void markMemberLeftOut() {
    lacksMembers = true;
  }

  public void addError(Diagnostic<?> error) {
    addError((int) Math.max(1, error.getLineNumber()), describe(error));
  }

  public void addError(int line, String cause) {
    errors.add(new InputError(source.path().toString(), line, "does not compile: " + cause));
  }

  void skip(String subject, Diagnostic<?> error) {
    if (skipped.stream().noneMatch(earlier -> earlier.subject().equals(subject))) {
      String reason = "does not compile without its dependencies: " + describe(error);
      skipped.add(new Skipped(Skipped.Kind.METHOD, subject, reason));
    }
  }

  /** Counts an attempt at an error, and tells whether another is worth making. */
  boolean mayRetry(Diagnostic<?> error) {
    Set<Integer> texts =
        attempts.computeIfAbsent(error.getCode() + error.getLineNumber(), key -> new HashSet<>());
    texts.add(text.hashCode());
    return texts.size() <= MAX_ATTEMPTS;
  }

  /** Asks for a stub, and for those of the classes around it. */
  void need(String name, Stub stub) {
    stubs.merge(name, stub, Stub::merge);
    if (!name.equals(ClassBytes.topLevel(name))) {
      need(name.substring(0, name.lastIndexOf('$')), Stub.of(Stub.Kind.ANY));
    }
  }

  /** Applies the collected edits, and tells whether there were any. */
  boolean applyEdits() {
    if (edits.isEmpty()) {
      return false;
    }
    previousText = text;
    text = edits.applyTo(text);
    edited = true;
    return true;
  }

  private static String describe(Diagnostic<?> error) {
    List<String> lines = error.getMessage(Locale.ROOT).lines().map(String::strip).toList();
    String cause = lines.isEmpty() ? error.getCode() : lines.get(0);
    if (lines.size() > 1 && lines.get(1).startsWith("symbol:")) {
      return cause + ": " + lines.get(1).substring("symbol:".length()).strip();
    }
    return cause;
  }
}
