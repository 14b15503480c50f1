package dev.racelint.cli.git;

import dev.racelint.cli.CommandFailure;
import dev.racelint.workspace.Checker;
import dev.racelint.workspace.Overlay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads git's index and the commit's parents as overlays on the work tree. Writes nothing. */
final class Index {
  private static final List<String> CODE_ENDINGS =
      List.of(".java", "pom.xml", ".gradle", ".gradle.kts", ".versions.toml", "gradle.properties");

  /**
   * How the index differs from a parent in one file.
   *
   * @param before the file in the parent, or null if it is new
   * @param after the file in the index, or null if it is deleted
   */
  record Change(@Nullable Path before, String idBefore, @Nullable Path after) {}

  private final Git git;
  private final Path top;

  Index(Git git) {
    this.git = git;
    try {
      this.top = git.path("--show-toplevel").toRealPath();
    } catch (IOException e) {
      throw new CommandFailure("the work tree", e);
    }
  }

  Path top() {
    return top;
  }

  static boolean isJava(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".java");
  }

  /** What the commit will descend from: the empty tree at first, several commits in a merge. */
  List<String> parents() {
    List<String> parents =
        new ArrayList<>(git.records('\n', "rev-list", "-1", "--ignore-missing", "HEAD", "--"));
    if (parents.isEmpty()) {
      return git.records('\n', "hash-object", "-t", "tree", "--stdin");
    }
    Path merging = git.path("--git-path", "MERGE_HEAD");
    try {
      if (Files.exists(merging)) {
        parents.addAll(Files.readAllLines(merging));
      }
    } catch (IOException e) {
      throw new CommandFailure(merging.toString(), e);
    }
    return parents;
  }

  List<Change> changesSince(String parent) {
    List<String> records =
        git.records(
            '\0', "diff-index", "--cached", "--ita-invisible-in-index", "-M", "-z", parent, "--");
    List<Change> changes = new ArrayList<>();
    int next = 0;
    while (next < records.size()) {
      // ":old-mode new-mode old-id new-id status", then the path, and for a rename the new path.
      String[] fields = records.get(next++).substring(1).split(" ", -1);
      Path before = top.resolve(records.get(next++));
      Path after = fields[4].startsWith("R") ? top.resolve(records.get(next++)) : before;
      if (fields[4].equals("U")) {
        throw new CommandFailure(top.relativize(before) + ": has a conflict; resolve it first");
      }
      changes.add(
          new Change(
              isFile(fields[0]) ? before : null, fields[2], isFile(fields[1]) ? after : null));
    }
    return changes;
  }

  /**
   * The overlay that makes the work tree look like the index.
   *
   * @param named files that count whatever their names: the settings and baseline the user chose
   */
  Overlay staged(Set<Path> named) {
    Set<Path> differing = new HashSet<>();
    git.records('\0', "diff-files", "--name-only", "-z")
        .forEach(name -> differing.add(top.resolve(name)));
    Map<Path, String> ids = new LinkedHashMap<>();
    for (String record : git.records('\0', "ls-files", "-svz", "--full-name", "--", ":/")) {
      // "tag mode id stage", a tab, the path. Any tag but H means that git does not watch the file.
      int tab = record.indexOf('\t');
      String[] fields = record.substring(0, tab).split(" ", -1);
      Path file = top.resolve(record.substring(tab + 1));
      if (isFile(fields[1])
          && (isProjectFile(file) || named.contains(file))
          && (differing.contains(file) || !fields[0].equals("H"))) {
        ids.put(file, fields[2]);
      }
    }
    // Ignored files stay, being generated sources; so do settings that are not yet under git.
    Set<Path> untracked = new HashSet<>();
    git.records('\0', "ls-files", "-oz", "--exclude-standard", "--full-name", "--", ":/").stream()
        .map(top::resolve)
        .filter(Index::isCode)
        .forEach(untracked::add);
    return new Overlay(read(ids), untracked);
  }

  /** The staged overlay with the code changes undone. Settings and baseline stay as staged. */
  Overlay undo(Overlay staged, List<Change> changes) {
    Map<Path, byte[]> files = new HashMap<>(staged.files());
    Set<Path> deleted = new HashSet<>(staged.deleted());
    Map<Path, String> ids = new LinkedHashMap<>();
    for (Change change : changes) {
      if (change.after() != null && isCode(change.after())) {
        files.remove(change.after());
        deleted.add(change.after());
      }
      if (change.before() != null && isCode(change.before())) {
        ids.put(change.before(), change.idBefore());
      }
    }
    files.putAll(read(ids));
    deleted.removeAll(ids.keySet());
    return new Overlay(files, deleted);
  }

  private Map<Path, byte[]> read(Map<Path, String> ids) {
    List<byte[]> contents = git.contents(List.copyOf(ids.values()));
    Map<Path, byte[]> files = new HashMap<>();
    for (Path file : ids.keySet()) {
      files.put(file, contents.get(files.size()));
    }
    return files;
  }

  /** False for a symbolic link, a submodule, or nothing. */
  private static boolean isFile(String mode) {
    return mode.startsWith("100");
  }

  private static boolean isProjectFile(Path file) {
    return isCode(file)
        || file.endsWith(Checker.SETTINGS_FILE)
        || file.endsWith(Checker.BASELINE_FILE);
  }

  private static boolean isCode(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return CODE_ENDINGS.stream().anyMatch(name::endsWith);
  }
}
