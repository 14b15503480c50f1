package dev.racelint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An open file that a test types in. It counts positions by itself, not with the server's code. */
final class Buffer {
  final Path path;
  private final Editor editor;
  private final TextDocumentService service;
  private final TextDocumentIdentifier id;
  private String text;
  private int version = 1;

  Buffer(Editor editor, Path path, String text) {
    this.editor = editor;
    this.service = editor.server.getTextDocumentService();
    this.path = path;
    this.id = new TextDocumentIdentifier(path.toUri().toString());
    this.text = text;
    service.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(id.getUri(), "java", 1, text)));
  }

  String text() {
    return text;
  }

  void replace(String old, String replacement) {
    edit(new TextEdit(rangeOf(old), replacement));
  }

  void replace(int start, int end, String replacement) {
    edit(new TextEdit(new Range(position(start), position(end)), replacement));
  }

  void apply(CodeAction action) {
    assertThat(action.getEdit().getDocumentChanges()).hasSize(1);
    TextDocumentEdit change = action.getEdit().getDocumentChanges().get(0).getLeft();
    assertThat(change.getTextDocument())
        .isEqualTo(new VersionedTextDocumentIdentifier(id.getUri(), version));
    for (int i = change.getEdits().size() - 1; i >= 0; i--) {
      edit(change.getEdits().get(i).getLeft());
    }
  }

  void close() {
    service.didClose(new DidCloseTextDocumentParams(id));
  }

  List<Diagnostic> diagnostics() {
    return editor.diagnostics(path);
  }

  List<CodeAction> actions(Range range) {
    editor.settle();
    var params = new CodeActionParams(id, range, new CodeActionContext(List.of()));
    return Editor.answer(service.codeAction(params)).stream().map(Either::getRight).toList();
  }

  /** The hover at the start of some text; null if there is none. */
  String hover(String at) {
    Hover hover = Editor.answer(service.hover(new HoverParams(id, rangeOf(at).getStart())));
    return hover == null ? null : hover.getContents().getRight().getValue();
  }

  Range rangeOf(String part) {
    return rangeOf(part, part);
  }

  /** The range of a part of some text that occurs once. */
  Range rangeOf(String around, String part) {
    assertThat(text).containsOnlyOnce(around);
    int start = text.indexOf(around) + around.indexOf(part);
    return new Range(position(start), position(start + part.length()));
  }

  String textAt(Range range) {
    return text.substring(offset(range.getStart()), offset(range.getEnd()));
  }

  private void edit(TextEdit edit) {
    Range range = edit.getRange();
    text =
        text.substring(0, offset(range.getStart()))
            + edit.getNewText()
            + text.substring(offset(range.getEnd()));
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id.getUri(), ++version),
            List.of(new TextDocumentContentChangeEvent(range, edit.getNewText()))));
  }

  private Position position(int offset) {
    String before = text.substring(0, offset);
    int line = (int) before.chars().filter(c -> c == '\n').count();
    return new Position(line, offset - before.lastIndexOf('\n') - 1);
  }

  private int offset(Position position) {
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + position.getCharacter();
  }
}
