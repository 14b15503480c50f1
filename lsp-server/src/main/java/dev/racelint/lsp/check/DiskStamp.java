package dev.racelint.lsp.check;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Sums the names, sizes and times of the files that matter, to tell whether any has changed. */
final class DiskStamp extends SimpleFileVisitor<Path> {
  private final List<Path> roots;
  private long sum;

  private DiskStamp(List<Path> roots) {
    this.roots = roots;
  }

  static long of(List<Path> filesAndFolders) {
    DiskStamp stamp = new DiskStamp(filesAndFolders);
    for (Path root : filesAndFolders) {
      try {
        Files.walkFileTree(root, stamp);
      } catch (IOException e) {
        stamp.sum++;
      }
    }
    return stamp.sum;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return WatchedFiles.isIgnoredFolder(folder) && !roots.contains(folder)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (WatchedFiles.matters(file) || roots.contains(file)) {
      long time = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
      sum += (2L * file.hashCode() + 1) * (31 * time + attributes.size() + 1);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) {
    return FileVisitResult.CONTINUE;
  }
}
