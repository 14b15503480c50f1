package dev.racelint.workspace.classes;

import dev.racelint.workspace.io.FilePaths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;

/**
 * Which entries of an archive are its own code.
 *
 * @param classes by internal name, as the entry's path gives it
 * @param libraries the archives inside it that it depends on
 * @param parts the archives inside it that are its content, as in an ear
 */
record ArchiveLayout(
    Map<String, ZipEntry> classes, List<ZipEntry> libraries, List<ZipEntry> parts) {
  private static final String VERSIONS = "META-INF/versions/";
  private static final List<String> CLASS_FOLDERS =
      List.of("BOOT-INF/classes/", "WEB-INF/classes/");

  static ArchiveLayout of(Archive archive) throws IOException {
    List<ZipEntry> entries = archive.entries();
    String prefix = classFolder(entries);
    Map<String, ZipEntry> classes = new TreeMap<>();
    Map<String, ZipEntry> versioned = new HashMap<>();
    List<ZipEntry> archives = new ArrayList<>();
    for (ZipEntry entry : entries) {
      String path = entry.getName().replace('\\', '/');
      if (path.startsWith("__MACOSX/")) {
        continue;
      }
      if (Archive.isArchiveName(path)) {
        archives.add(entry);
      } else if (path.startsWith(prefix) && isCode(path)) {
        String name = FilePaths.withoutExtension(path.substring(prefix.length()));
        if (name.startsWith(VERSIONS)) {
          versioned.putIfAbsent(name.substring(name.indexOf('/', VERSIONS.length()) + 1), entry);
        } else {
          classes.putIfAbsent(name, entry);
        }
      }
    }
    versioned.forEach(classes::putIfAbsent);
    List<ZipEntry> libraries = new ArrayList<>();
    List<ZipEntry> parts = new ArrayList<>();
    for (ZipEntry entry : archives) {
      boolean library = !classes.isEmpty() || entry.getName().startsWith("lib/");
      (library ? libraries : parts).add(entry);
    }
    return parts.isEmpty() && classes.isEmpty()
        ? new ArchiveLayout(classes, parts, libraries)
        : new ArchiveLayout(classes, libraries, parts);
  }

  /** Whether a path names a class file other than a module descriptor. */
  static boolean isCode(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return FilePaths.extension(name).equals("class")
        && !name.equalsIgnoreCase("module-info.class")
        && !name.startsWith("._");
  }

  /** In a war or Spring Boot jar, classes outside the class folder are only its launcher. */
  private static String classFolder(List<ZipEntry> entries) {
    for (ZipEntry entry : entries) {
      for (String folder : CLASS_FOLDERS) {
        if (entry.getName().startsWith(folder) && isCode(entry.getName())) {
          return folder;
        }
      }
    }
    return "";
  }
}
