package dev.racelint.workspace.check;

import dev.racelint.workspace.Notice;
import dev.racelint.workspace.classes.ClassInput;
import dev.racelint.workspace.classes.ClassPath;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FileMemo;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.project.Layout;
import dev.racelint.workspace.source.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the files of a layout, and again only those that changed. */
public final class Inputs {
  private final FileMemo<Source> sources = new FileMemo<>();
  private final FileMemo<ClassInput> classes = new FileMemo<>();
  private @Nullable ClassPath classPath;

  public void beginCheck() {
    sources.beginCheck();
    classes.beginCheck();
  }

  public List<Source> sources(List<Layout.JavaFile> javaFiles, FileView files, Messages messages) {
    List<Source> read = new ArrayList<>();
    for (Layout.JavaFile file : javaFiles) {
      try {
        read.add(source(file.file(), file.encoding(), files));
      } catch (IOException e) {
        messages.error(file.file().path(), e);
      }
    }
    return read;
  }

  Source source(FileEntry file, @Nullable Charset encoding, FileView files) throws IOException {
    return sources.get(
        file,
        earlier -> {
          byte[] bytes = files.read(file);
          return earlier != null && earlier.hasContent(bytes, encoding)
              ? earlier
              : new Source(file.path(), null, bytes, encoding);
        });
  }

  public List<ClassInput> classes(List<FileEntry> entries, FileView files, Messages messages) {
    List<ClassInput> read = new ArrayList<>();
    for (FileEntry entry : entries) {
      try {
        ClassInput input = classes.get(entry, earlier -> ClassInput.read(entry, files));
        messages.addAll(input.messages());
        read.add(input);
      } catch (IOException e) {
        messages.error(entry.path(), e);
      }
    }
    return read;
  }

  /**
   * The dependencies.
   *
   * @param given by the user, where {@code folder/*} stands for the jars in a folder
   * @param found in the project
   */
  public ClassPath classPath(
      List<Path> given,
      List<Path> found,
      List<ClassInput> inputs,
      FileView files,
      Messages messages) {
    List<FileEntry> entries = new ArrayList<>();
    for (Path path : given) {
      try {
        if (FilePaths.name(path).equals("*")) {
          files.list(FilePaths.real(FilePaths.parent(path))).stream()
              .filter(file -> file.extension().equals("jar"))
              .forEach(entries::add);
        } else {
          entries.add(files.entry(FilePaths.real(path)));
        }
      } catch (IOException e) {
        messages.notice(
            Notice.Kind.OTHER, "left out the dependency " + path + ": " + Messages.describe(e));
      }
    }
    found.stream().distinct().forEach(path -> files.find(path).ifPresent(entries::add));
    ClassPath fresh = new ClassPath(entries, inputs);
    if (classPath == null || classPath.stamp() != fresh.stamp()) {
      classPath = fresh;
    }
    return classPath;
  }
}
