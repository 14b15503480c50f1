package dev.racelint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.lsp.show.Diagnostics;
import dev.racelint.lsp.show.FindingLanes;
import dev.racelint.lsp.show.RulePages;
import dev.racelint.lsp.text.EditorView;
import dev.racelint.lsp.text.Folder;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Checker;
import dev.racelint.workspace.LocatedFinding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.FileChangeType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After random edits, the running server says what a fresh check of the same text says. For a
 * longer run, pass {@code -Dracelint.seeds=50}.
 */
class IncrementalPropertyTest extends ProtocolFixture {
  private static final int ROUNDS = 12;
  private static final Set<List<String>> outcomes = new HashSet<>();

  private final Map<String, Buffer> buffers = new TreeMap<>();
  private final Map<String, String> onDisk = new TreeMap<>();

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("racelint.seeds", 4));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void incrementalResultsEqualAFreshRun(long seed) throws IOException {
    temp = temp.toRealPath();
    Random random = new Random(seed);
    RandomProject project = new RandomProject(random);
    sync(project.files(), random);
    openFolder(temp.resolve("p"));

    for (int round = 0; round < ROUNDS; round++) {
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        distract(random);
        project.mutate();
        project.mutate();
        sync(project.files(), random);
      }

      assertEqualsFreshRun(project.files(), "seed " + seed + ", round " + round);
    }
  }

  @AfterAll
  static void theEditsChangedTheFindings() {
    assertThat(outcomes.size()).as("different outcomes").isGreaterThan(ROUNDS / 3);
  }

  /** Things that must leave no trace: broken code, trials of fixes, dropped edits. */
  private void distract(Random random) throws IOException {
    String name = List.copyOf(onDisk.keySet()).get(random.nextInt(onDisk.size()));
    Buffer buffer = buffers.get(name);
    if (buffer == null) {
      buffers.put(name, open(file(name)));
      return;
    }
    switch (random.nextInt(6)) {
      case 0 -> {
        int at = random.nextInt(buffer.text().length());
        buffer.replace(at, at, random.nextBoolean() ? "{" : " unknown(); ");
        editor.settle();
      }
      case 1 -> buffer.diagnostics().stream().limit(1).forEach(d -> buffer.actions(d.getRange()));
      case 2 -> buffers.remove(name).close();
      default -> {}
    }
  }

  /** Brings the server to these texts: by typing where a file is open, else on disk. */
  private void sync(Map<String, String> files, Random random) throws IOException {
    for (String name : List.copyOf(onDisk.keySet())) {
      if (!files.containsKey(name)) {
        if (buffers.containsKey(name)) {
          buffers.remove(name).close();
        }
        onDisk.remove(name);
        Files.delete(file(name));
        editor.changedOnDisk(FileChangeType.Deleted, file(name));
      }
    }
    for (Map.Entry<String, String> wanted : files.entrySet()) {
      Buffer buffer = buffers.get(wanted.getKey());
      if (buffer != null) {
        type(buffer, wanted.getValue());
      }
      boolean saves = buffer == null || random.nextInt(8) == 0;
      if (saves && !wanted.getValue().equals(onDisk.put(wanted.getKey(), wanted.getValue()))) {
        write("p/" + wanted.getKey(), wanted.getValue());
      }
    }
  }

  private static void type(Buffer buffer, String wanted) {
    String old = buffer.text();
    if (old.equals(wanted)) {
      return;
    }
    int shorter = Math.min(old.length(), wanted.length());
    int prefix = 0;
    while (prefix < shorter && old.charAt(prefix) == wanted.charAt(prefix)) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < shorter
        && old.charAt(old.length() - 1 - suffix) == wanted.charAt(wanted.length() - 1 - suffix)) {
      suffix++;
    }
    buffer.replace(
        prefix, old.length() - suffix, wanted.substring(prefix, wanted.length() - suffix));
  }

  /** Checks a saved copy, as the command line would, and compares all that the editor shows. */
  private void assertEqualsFreshRun(Map<String, String> files, String when) throws IOException {
    Path copy = Files.createTempDirectory(temp, "fresh");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(copy.resolve(file.getKey()), file.getValue());
    }
    CheckResult fresh = new Checker().check(CheckRequest.of(List.of(copy)).build());
    assertThat(fresh.errors()).as(when).isEmpty();
    Folder asProject = new Folder(temp.resolve("p"), copy);
    EditorView view = new EditorView(Map.of(), List.of(asProject), Set.of());
    RulePages pages = new RulePages(ServerProcess.CACHE);
    List<FindingLanes> lanes = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (LocatedFinding finding : fresh.findings()) {
      lanes.add(FindingLanes.of(finding, view, pages).orElseThrow());
      diagnostics.add(
          new Diagnostics(pages)
              .of(finding, Diagnostics.anchor(finding, view).orElseThrow(), view));
    }
    outcomes.add(lanes.stream().map(found -> found.id() + found.location().getRange()).toList());
    assertThat(editor.settle()).as("%s:%n%s", when, files).isEqualTo(lanes);
    assertThat(
            editor.inbox.diagnostics.values().stream()
                .flatMap(published -> published.getDiagnostics().stream()))
        .as(when)
        .containsExactlyInAnyOrderElementsOf(diagnostics);
  }

  private Path file(String name) {
    return temp.resolve("p").resolve(name);
  }
}
