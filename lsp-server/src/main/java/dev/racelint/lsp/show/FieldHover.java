package dev.racelint.lsp.show;

import dev.racelint.api.CodeLocation;
import dev.racelint.api.FieldName;
import dev.racelint.api.FieldUsage;
import dev.racelint.api.Finding;
import dev.racelint.api.ThreadOrigin;
import dev.racelint.lsp.text.Document;
import dev.racelint.lsp.text.EditorView;
import dev.racelint.lsp.text.Positions;
import dev.racelint.lsp.text.Shift;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.source.SourceFile;
import dev.racelint.workspace.source.SourceRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;

/** Tells which threads touch a field and which lock guards it. */
public final class FieldHover {
  private static final int MOST_THREADS = 8;

  private final CheckResult result;
  private final EditorView view;
  private final boolean markdown;

  public FieldHover(CheckResult result, EditorView view, boolean markdown) {
    this.result = result;
    this.view = view;
    this.markdown = markdown;
  }

  /** Empty unless a mutable field of a shared object is named at the position. */
  public Optional<Hover> at(Document document, Position position) {
    SourceRange word = wordAt(document.source(), Positions.offset(document.source(), position));
    if (word.text().isEmpty()) {
      return Optional.empty();
    }
    SourceFile checked = result.locator().source(document.path()).orElse(document.source());
    return new Shift(document.source(), checked)
        .apply(word)
        .flatMap(at -> result.locator().fieldAt(document.path(), at.startLine(), at.startColumn()))
        .filter(field -> field.name().equals(word.text()))
        .flatMap(this::describe)
        .map(text -> new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text))
        .map(content -> new Hover(content, Positions.toProtocol(word)));
  }

  private Optional<String> describe(FieldName field) {
    Optional<FieldUsage> usage =
        result.report().fieldUsages().stream().filter(u -> u.field().equals(field)).findFirst();
    Optional<Finding> shown =
        result.findings().stream()
            .map(LocatedFinding::finding)
            .filter(finding -> finding.field().equals(field))
            .findFirst();
    if (usage.isEmpty() && shown.isEmpty()) {
      return Optional.empty();
    }
    List<String> guards = usage.map(FieldUsage::guards).orElse(List.of());
    List<ThreadOrigin> threads =
        usage
            .map(FieldUsage::threads)
            .or(() -> shown.map(f -> List.of(f.primary().thread(), f.other().thread())))
            .orElseThrow();
    List<String> paragraphs = new ArrayList<>();
    String name = "`" + Wording.simpleName(field.className()) + "." + field.name() + "`";
    paragraphs.add((markdown ? "**racelint:** " : "racelint: ") + text(name + " is used by"));
    paragraphs.add(threadList(threads));
    paragraphs.add(
        text(
            guards.isEmpty()
                ? "No lock guards every access."
                : "Guarded by " + Wording.codeList(guards) + "."));
    paragraphs.add(text(shown.map(FieldHover::explain).orElseGet(() -> verdict(field))));
    return Optional.of(String.join("\n\n", paragraphs));
  }

  private static String explain(Finding finding) {
    return Wording.sentence(finding.overlap()) + " " + Wording.sentence(finding.harm());
  }

  private String verdict(FieldName field) {
    return result.report().findings().stream()
        .filter(finding -> finding.field().equals(field))
        .findFirst()
        .map(
            hidden ->
                "A `%s` finding of %s confidence is hidden by settings, a suppression or the baseline."
                    .formatted(hidden.rule().id(), hidden.confidence().id()))
        .orElse("No race found.");
  }

  private String threadList(List<ThreadOrigin> threads) {
    List<String> lines = threads.stream().map(this::thread).distinct().toList();
    int more = lines.size() - MOST_THREADS;
    return lines.stream().limit(MOST_THREADS).collect(Collectors.joining("\n- ", "- ", ""))
        + (more > 0 ? "\n- and " + more + " more" : "");
  }

  private String thread(ThreadOrigin thread) {
    CodeLocation start = thread.startedAt();
    if (start == null) {
      return text(thread.description());
    }
    String file = start.sourceFile() == null ? start.className() : start.sourceFile();
    String where =
        view.locate(result.locator().place(start))
            .map(
                location -> {
                  int line = location.getRange().getStart().getLine() + 1;
                  String label = file + ":" + line;
                  return markdown ? Markdown.link(label, location.getUri() + "#L" + line) : label;
                })
            .orElseGet(() -> text(file + ":" + start.line()));
    return text(thread.description()) + ", started at " + where;
  }

  private String text(String text) {
    return markdown ? Markdown.escape(text) : text;
  }

  private static SourceRange wordAt(SourceFile source, int offset) {
    String text = source.text();
    int start = offset;
    int end = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.codePointBefore(start))) {
      start -= Character.charCount(text.codePointBefore(start));
    }
    while (end < text.length() && Character.isJavaIdentifierPart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return source.range(start, end);
  }
}
