package dev.racelint.workspace;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * File contents that stand in for what is on disk: unsaved buffers, or what git has staged. It
 * applies to sources, build files, settings and the baseline. Files and their folders need not
 * exist on disk.
 *
 * @param files raw bytes by path, decoded as a file's would be; encode an editor's text as UTF-8
 * @param deleted files to treat as absent
 */
public record Overlay(Map<Path, byte[]> files, Set<Path> deleted) {
  public Overlay {
    files = Map.copyOf(files);
    deleted = Set.copyOf(deleted);
  }

  public static Overlay none() {
    return new Overlay(Map.of(), Set.of());
  }

  /** An overlay of editor buffers. */
  public static Overlay ofTexts(Map<Path, String> texts) {
    Map<Path, byte[]> files = new HashMap<>();
    texts.forEach((path, text) -> files.put(path, text.getBytes(StandardCharsets.UTF_8)));
    return new Overlay(files, Set.of());
  }
}
