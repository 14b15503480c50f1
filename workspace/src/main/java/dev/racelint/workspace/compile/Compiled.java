package dev.racelint.workspace.compile;

import dev.racelint.api.ClassFile;
import dev.racelint.api.Skipped;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.NamedClass;
import dev.racelint.workspace.repair.Draft;
import dev.racelint.workspace.repair.Stub;
import dev.racelint.workspace.source.Source;
import dev.racelint.workspace.source.SourceSummary;
import dev.racelint.workspace.source.Words;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;

/**
 * What came of compiling one version of a source file. It holds no path, so it serves any file with
 * that name and content.
 *
 * @param mentions the names in its text and in its classes
 * @param errors with an empty file name
 */
record Compiled(
    long sourceHash,
    SourceSummary summary,
    Map<String, byte[]> classes,
    List<ClassShape> shapes,
    Words mentions,
    Map<String, Stub> stubs,
    List<InputError> errors,
    List<Skipped> skipped,
    boolean lacksMembers) {
  private static final int UTF8_TAG = 1;

  static Compiled of(Draft draft, Map<String, byte[]> classes) {
    List<InputError> errors =
        draft.errors().stream()
            .map(error -> new InputError("", error.line(), error.cause()))
            .toList();
    return of(
        draft.source(), classes, draft.stubs(), errors, draft.skipped(), draft.lacksMembers());
  }

  static Compiled of(
      Source source,
      Map<String, byte[]> classes,
      Map<String, Stub> stubs,
      List<InputError> errors,
      List<Skipped> skipped,
      boolean lacksMembers) {
    Words.Builder mentions = new Words.Builder();
    mentions.addAll(source.summary().words());
    List<ClassShape> shapes = new ArrayList<>();
    classes.forEach(
        (name, bytes) -> {
          addConstants(bytes, mentions);
          ClassShape shape = ClassShape.of(new NamedClass(name, new ClassFile(name, bytes)));
          if (shape != null) {
            shapes.add(shape);
          }
        });
    return new Compiled(
        source.hash(),
        source.summary(),
        new TreeMap<>(classes),
        shapes,
        mentions.build(),
        Map.copyOf(stubs),
        errors,
        skipped,
        lacksMembers);
  }

  /** Whether some of its code gave no bytecode, so that its mentions are not complete. */
  boolean isPartial() {
    return !errors.isEmpty() || !skipped.isEmpty();
  }

  /** Adds the words of the constant pool: the types of expressions need not be in the text. */
  private static void addConstants(byte[] bytes, Words.Builder mentions) {
    ClassReader reader = ClassBytes.reader(bytes);
    for (int item = 1; item < reader.getItemCount(); item++) {
      int offset = reader.getItem(item);
      if (offset == 0 || bytes[offset - 1] != UTF8_TAG) {
        continue;
      }
      String text =
          new String(bytes, offset + 2, reader.readUnsignedShort(offset), StandardCharsets.UTF_8);
      int start = 0;
      for (int at = 0; at <= text.length(); at++) {
        char c = at < text.length() ? text.charAt(at) : ';';
        if (c == ';' || c == '<' || c == '$') {
          addLastWord(text, start, at, mentions);
          start = at + 1;
        }
      }
    }
  }

  private static void addLastWord(String text, int start, int end, Words.Builder mentions) {
    int slash = text.lastIndexOf('/', end - 1);
    mentions.add(text, Math.max(start, slash + 1), end);
    int marker = slash < start ? text.indexOf('L', start) : -1;
    if (marker >= 0 && marker < end) {
      // A descriptor of a class in the unnamed package.
      mentions.add(text, marker + 1, end);
    }
  }
}
