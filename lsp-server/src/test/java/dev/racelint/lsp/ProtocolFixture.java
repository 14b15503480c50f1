package dev.racelint.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.FileChangeType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test workspace folders of its own in one shared server process. */
abstract class ProtocolFixture {
  /** One unguarded read of a field whose writer is synchronized. */
  static final String COUNTER =
      """
      class Counter {
        private int count;

        synchronized void add() {
          count++;
        }

        int get() {
          return count;
        }
      }
      """;

  static final String MAIN =
      """
      class Main {
        public static void main(String[] args) {
          Counter counter = new Counter();
          Thread adder = new Thread(() -> counter.add());
          adder.start();
          System.out.println(counter.get());
        }
      }
      """;

  @TempDir Path temp;
  Editor editor;
  private final List<Path> folders = new ArrayList<>();
  private final List<Buffer> buffers = new ArrayList<>();

  @RegisterExtension
  final BeforeEachCallback sharedServer =
      context ->
          editor =
              context
                  .getRoot()
                  .getStore(ExtensionContext.Namespace.GLOBAL)
                  .getOrComputeIfAbsent(ServerProcess.class, key -> launch(), ServerProcess.class)
                  .editor();

  @BeforeEach
  void forgetEarlierMessages() {
    editor.settle();
    editor.inbox.shown.clear();
    editor.inbox.logged.clear();
    editor.inbox.progress.clear();
  }

  @AfterEach
  void closeEverything() {
    editor.changeFolders(List.of(), folders);
    buffers.forEach(Buffer::close);
    editor.configure("{}");
    editor.settle();
  }

  Path write(String name, String text) throws IOException {
    Path file = temp.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    if (!folders.isEmpty()) {
      editor.changedOnDisk(FileChangeType.Changed, file);
    }
    return file;
  }

  void openFolder(Path folder) {
    folders.add(folder);
    editor.changeFolders(List.of(folder), List.of());
  }

  Buffer open(Path file) throws IOException {
    return open(file, Files.readString(file));
  }

  Buffer open(Path file, String text) {
    Buffer buffer = new Buffer(editor, file, text);
    buffers.add(buffer);
    return buffer;
  }

  /** Opens a folder with {@link #MAIN} and a class Counter, and returns the buffer of that. */
  Buffer openCounter(String text) throws IOException {
    write("Main.java", MAIN);
    Path file = write("Counter.java", text);
    openFolder(temp);
    Buffer buffer = open(file);
    editor.settle();
    return buffer;
  }

  private static ServerProcess launch() {
    try {
      ServerProcess process = new ServerProcess();
      process.editor().start(Editor.capable());
      return process;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
