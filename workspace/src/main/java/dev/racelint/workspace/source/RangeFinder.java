package dev.racelint.workspace.source;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Narrows the line that a class file records to the expression that is meant. */
public final class RangeFinder {
  private static final Set<String> UPDATES =
      Set.of("++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>=");
  private static final Set<String> BEFORE_EXPRESSION =
      Set.of("return", "throw", "else", "do", "case", "assert", "yield", "in");

  private final SourceFile file;
  private final Tokens tokens;

  public RangeFinder(SourceFile file, Tokens tokens) {
    this.file = file;
    this.tokens = tokens;
  }

  /** The line's code without indentation and comments; null if the file has no such line. */
  public @Nullable SourceRange line(int line) {
    if (line < 1 || line > file.lineCount()) {
      return null;
    }
    int start = file.offset(line, 1);
    int end = start + file.line(line).length();
    int first = firstOn(line);
    int last = firstOn(line + 1) - 1;
    return first > last
        ? file.range(start, end)
        : file.range(tokens.start(first), Math.min(end, tokens.end(last)));
  }

  /**
   * The name through which a line accesses a field: the field's own, else that of the local
   * variable or call that holds its array or container.
   *
   * @param operation the method called on the container, if it is one
   */
  public @Nullable SourceRange access(
      int line, String field, boolean write, @Nullable String operation) {
    IntPredicate named = at -> tokens.is(at, field) && !tokens.is(at + 1, "(");
    IntPredicate fits =
        operation != null ? at -> isReceiverOf(at, operation) : at -> fits(at, write);
    IntPredicate qualified = at -> tokens.is(at - 1, ".");
    IntPredicate used = at -> !isDeclared(at);
    IntPredicate exact = named.and(fits);
    IntPredicate indirect =
        operation != null ? fits : fits.and(at -> tokens.is(afterCall(at), "["));
    IntPredicate shadowing = exact.and(qualified).and(at -> tokens.is(at - 2, "this"));
    int found = first(line, false, shadowing, exact.and(used), exact);
    if (found < 0) {
      found = first(line, true, exact.and(used), exact);
    }
    if (found < 0) {
      found =
          first(
              line,
              true,
              indirect.and(tokens::isWord).and(used),
              named.and(used),
              this::isIterated);
    }
    return found < 0 ? line(line) : rangeOf(found);
  }

  /** The name of the method, among the given ones, that a line calls. */
  public @Nullable SourceRange call(int line, Collection<String> methods) {
    int found =
        first(
            line,
            false,
            at ->
                methods.contains(tokens.get(at))
                    && (tokens.is(at - 1, "::") || (tokens.is(at + 1, "(") && !isDeclared(at))));
    return found < 0 ? line(line) : rangeOf(found);
  }

  /** The identifier at or just before an offset, unless it names a method. */
  public Optional<SourceRange> variableAt(int offset) {
    int at = tokens.firstFrom(offset + 1) - 1;
    if (!tokens.isWord(at) && at > 0 && tokens.end(at - 1) == offset) {
      at--;
    }
    boolean hit = tokens.isWord(at) && offset <= tokens.end(at) && !tokens.is(at + 1, "(");
    return hit ? Optional.of(rangeOf(at)) : Optional.empty();
  }

  /** Whether a name is that of a parameter or local variable declared before it in its method. */
  public boolean isLocal(SourceRange name, Outline outline) {
    int use = tokens.firstFrom(name.startOffset());
    List<Declaration> around = outline.around(name.startOffset());
    if (tokens.is(use - 1, ".") || around.isEmpty()) {
      return false;
    }
    Declaration member = around.get(around.size() - 1);
    int closedBlocks = 0;
    for (int at = use; at >= 0 && tokens.start(at) > member.nameStart(); at--) {
      closedBlocks =
          Math.max(0, closedBlocks + (tokens.is(at, "}") ? 1 : tokens.is(at, "{") ? -1 : 0));
      if (closedBlocks == 0
          && tokens.is(at, name.text())
          && isDeclared(at)
          && !tokens.is(at + 1, "(")) {
        return true;
      }
    }
    return false;
  }

  /** The first and last line of the statement around a line. */
  public int[] statementLines(int line) {
    return new int[] {
      Math.min(line, file.lineOf(tokens.start(statementStart(line)))),
      Math.max(line, file.lineOf(tokens.start(statementEnd(line))))
    };
  }

  /**
   * The first token that passes the earliest possible test: on the line or, if allowed, in the rest
   * of its statement. Compilers record no line for a field access, only for statements and calls.
   */
  private int first(int line, boolean wholeStatement, IntPredicate... tests) {
    if (line < 1 || line > file.lineCount()) {
      return -1;
    }
    int start = firstOn(line);
    int end = wholeStatement ? statementEnd(line) + 1 : firstOn(line + 1);
    int earliest = wholeStatement ? statementStart(line) : start;
    for (IntPredicate test : tests) {
      for (int at = start; at < end; at++) {
        if (test.test(at)) {
          return at;
        }
      }
      for (int at = start - 1; at >= earliest; at--) {
        if (test.test(at)) {
          return at;
        }
      }
    }
    return -1;
  }

  private int statementStart(int line) {
    int at = firstOn(line);
    while (at > 0 && !endsStatement(at - 1)) {
      at--;
    }
    return at;
  }

  private int statementEnd(int line) {
    int at = Math.max(firstOn(line), firstOn(line + 1) - 1);
    while (at < tokens.size() && !endsStatement(at)) {
      at++;
    }
    return at;
  }

  private boolean endsStatement(int at) {
    return tokens.is(at, ";") || tokens.is(at, "{") || tokens.is(at, "}");
  }

  private boolean fits(int name, boolean write) {
    int next = afterIndexes(afterCall(name));
    if (tokens.is(next, "=")) {
      return write;
    }
    return !write
        || UPDATES.contains(tokens.get(next))
        || (!tokens.is(next, ".") && isIncremented(name));
  }

  /** Whether {@code ++} or {@code --} stands before the name and its qualifiers. */
  private boolean isIncremented(int name) {
    int at = name;
    while (tokens.is(at - 1, ".")) {
      at -= 2;
      while (tokens.is(at, ")") || tokens.is(at, "]")) {
        int open = tokens.opening(at);
        at = tokens.isWord(open - 1) || tokens.closes(open - 1) ? open - 1 : open;
      }
    }
    return tokens.is(at - 1, "++") || tokens.is(at - 1, "--");
  }

  private boolean isReceiverOf(int name, String operation) {
    int next = afterIndexes(afterCall(name));
    return (tokens.is(next, ".") || tokens.is(next, "::")) && tokens.is(next + 1, operation);
  }

  private boolean isIterated(int at) {
    return tokens.isWord(at) && tokens.is(at - 1, ":") && tokens.is(afterCall(at), ")");
  }

  /** Whether a type stands before the name. */
  private boolean isDeclared(int name) {
    return (tokens.isWord(name - 1) && !BEFORE_EXPRESSION.contains(tokens.get(name - 1)))
        || (tokens.is(name - 1, "]") && tokens.is(name - 2, "["))
        || (tokens.is(name + 1, "[") && tokens.is(name + 2, "]"));
  }

  private int afterCall(int name) {
    return tokens.is(name + 1, "(") ? tokens.closing(name + 1) + 1 : name + 1;
  }

  private int afterIndexes(int from) {
    int at = from;
    while (tokens.is(at, "[")) {
      at = tokens.closing(at) + 1;
    }
    return at;
  }

  private int firstOn(int line) {
    return tokens.firstFrom(file.offset(line, 1));
  }

  private SourceRange rangeOf(int token) {
    return file.range(tokens.start(token), tokens.end(token));
  }
}
