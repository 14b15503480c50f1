package dev.racelint.lsp.fix;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.racelint.workspace.source.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A parsed source file, and its layout habits. Names are not resolved. */
record Syntax(SourceFile file, CompilationUnitTree unit, SourcePositions positions) {
  /** Empty on a Java runtime without a compiler. */
  static Optional<Syntax> parse(SourceFile file) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      return Optional.empty();
    }
    JavaFileObject source =
        new SimpleJavaFileObject(URI.create("memory:///Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return file.text();
          }
        };
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(),
                  files,
                  error -> {},
                  List.of("-proc:none"),
                  null,
                  List.of(source));
      CompilationUnitTree unit = task.parse().iterator().next();
      return Optional.of(new Syntax(file, unit, Trees.instance(task).getSourcePositions()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  Node root() {
    return new Node(this, new TreePath(unit));
  }

  String lineEnd() {
    return file.text().contains("\r\n") ? "\r\n" : "\n";
  }

  /** The white space that begins the line of an offset. */
  String indentAt(int offset) {
    String line = file.line(file.lineOf(offset));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  boolean startsLine(int offset) {
    return file.offset(file.lineOf(offset), 1) + indentAt(offset).length() == offset;
  }

  /** One level of indentation: that of the first indented member of a class. */
  String indentUnit() {
    return root().children().stream()
        .flatMap(type -> type.children().stream())
        .map(member -> indentAt(member.start()))
        .filter(indent -> !indent.isEmpty())
        .findFirst()
        .orElse("    ");
  }
}
