package dev.racelint.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.Confidence;
import dev.racelint.api.FieldName;
import dev.racelint.api.Finding;
import dev.racelint.api.Fix;
import dev.racelint.api.Rule;
import dev.racelint.api.ThreadOrigin;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.project.LocalRepositories;
import dev.racelint.workspace.source.SourceSummary;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** A project in a temporary folder, and shorthands for checking it. */
public final class Fixture {
  public final Path root;

  /** Files get old and rising time stamps, so that the checker trusts them. */
  private final AtomicLong clock = new AtomicLong(System.currentTimeMillis() - 3_600_000);

  public Fixture(Path root) {
    this.root = FilePaths.real(root);
    write(".git/HEAD", "");
  }

  public Path write(String path, String text) {
    return write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  public Path write(String path, byte[] bytes) {
    try {
      Path file = root.resolve(path);
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
      return Files.setLastModifiedTime(file, FileTime.fromMillis(clock.addAndGet(10)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void writeAll(String folder, Map<String, byte[]> files) {
    files.forEach((name, bytes) -> write(folder + "/" + name, bytes));
  }

  public CheckRequest.Builder request(String... paths) {
    return CheckRequest.of(
        paths.length == 0 ? List.of(root) : Arrays.stream(paths).map(root::resolve).toList());
  }

  /** A checker that sees only the repositories {@code .m2} and {@code .gradle} in this folder. */
  public Checker checker() {
    return new Checker(new LocalRepositories(root.resolve(".m2"), root.resolve(".gradle")));
  }

  public CheckResult check(String... paths) {
    return checker().check(request(paths).build());
  }

  /** Checks the project with the given findings in place of the analysis's own. */
  public CheckResult checkWith(Finding... findings) {
    return checker().check(request().amendFindings(ignored -> List.of(findings)).build());
  }

  /** Class files by entry name, compiled by the JDK's compiler from sources that import nothing. */
  public Map<String, byte[]> compile(String... sources) {
    try {
      Path folder = Files.createTempDirectory(root.resolve(".git"), "javac");
      List<String> arguments =
          new ArrayList<>(List.of("-g", "-proc:none", "-d", folder.resolve("out").toString()));
      for (String source : sources) {
        arguments.add(
            Files.writeString(
                    folder.resolve(SourceSummary.of(source).types().get(0) + ".java"), source)
                .toString());
      }
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, null, null, arguments.toArray(String[]::new)))
          .isZero();
      Map<String, byte[]> classes = new TreeMap<>();
      for (FileEntry file : FileView.disk().filesUnder(folder.resolve("out"), new Messages())) {
        classes.put(
            FilePaths.display(folder.resolve("out"), file.path()), Files.readAllBytes(file.path()));
      }
      return classes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] zip(Map<String, byte[]> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static Access access(String className, String method, int line, boolean write) {
    return new Access(
        write,
        null,
        new CodeLocation(className, method, null, line),
        new ThreadOrigin("a thread", null),
        List.of(),
        List.of());
  }

  public static Finding race(String field, Access primary, Access other) {
    int dot = field.lastIndexOf('.');
    return new Finding(
        Rule.DATA_RACE,
        Confidence.HIGH,
        new FieldName(field.substring(0, dot), field.substring(dot + 1)),
        "a race",
        "they overlap",
        "harm",
        new Fix(Fix.Kind.RESTRUCTURE, "Fix it.", null),
        primary,
        other,
        List.of());
  }

  /** A race of a write with itself, in the field's own class. */
  public static Finding race(String field, String method, int line) {
    Access access = access(field.substring(0, field.lastIndexOf('.')), method, line, true);
    return race(field, access, access);
  }

  public static List<String> notices(CheckResult result, Notice.Kind kind) {
    return result.notices().stream()
        .filter(notice -> notice.kind() == kind)
        .map(Notice::message)
        .toList();
  }

  /** The errors, with paths relative to the project. */
  public List<String> errors(CheckResult result) {
    return result.errors().stream()
        .map(error -> error.toString().replace(root + File.separator, "").replace('\\', '/'))
        .toList();
  }
}
