package dev.racelint.workspace.compile;

import dev.racelint.workspace.source.Source;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The last few results for each source file, so that going back to a text costs no compile. */
final class CompiledStore {
  private static final int VERSIONS_PER_FILE = 4;

  private final Map<Path, List<Entry>> versions = new HashMap<>();
  private boolean changed;

  /** A result, with what it saw of the world in which it was compiled. */
  static final class Entry {
    final Compiled compiled;
    private final long seen;
    private long validIn;

    Entry(Compiled compiled, World world) {
      this(compiled, world.seenBy(compiled), world.hash());
    }

    Entry(Compiled compiled, long seen, long validIn) {
      this.compiled = compiled;
      this.seen = seen;
      this.validIn = validIn;
    }

    boolean isValidIn(World world) {
      if (validIn != world.hash() && seen == world.seenBy(compiled)) {
        validIn = world.hash();
      }
      return validIn == world.hash();
    }
  }

  /** The results for this text of a file, the one used last first. */
  List<Entry> find(Source source) {
    List<Entry> found = new ArrayList<>(1);
    for (Entry entry : versions.getOrDefault(source.path(), List.of())) {
      if (entry.compiled.sourceHash() == source.hash()) {
        found.add(entry);
      }
    }
    return found;
  }

  /** The result used last for a file, whatever its text was. */
  Optional<Entry> newest(Path file) {
    return versions.getOrDefault(file, List.of()).stream().findFirst();
  }

  /** Adds a result, or marks it as the one used last. */
  void put(Path file, Entry entry) {
    List<Entry> entries = versions.computeIfAbsent(file, path -> new ArrayList<>(2));
    changed |= !entries.remove(entry);
    entries.add(0, entry);
    if (entries.size() > VERSIONS_PER_FILE) {
      entries.remove(VERSIONS_PER_FILE);
    }
  }

  /** Forgets files that are gone, once there are many: a few may be back in the next check. */
  void retain(Set<Path> files) {
    if (versions.size() > files.size() + Math.max(100, files.size() / 4)) {
      versions.keySet().retainAll(files);
    }
  }

  boolean hasChanged() {
    return changed;
  }

  void writeTo(DataOutputStream out) throws IOException {
    changed = false;
    out.writeInt(versions.size());
    for (Map.Entry<Path, List<Entry>> file : versions.entrySet()) {
      out.writeUTF(file.getKey().toString());
      out.writeInt(file.getValue().size());
      for (Entry entry : file.getValue()) {
        CompiledCodec.write(entry.compiled, out);
        out.writeLong(entry.seen);
        out.writeLong(entry.validIn);
      }
    }
  }

  void readFrom(DataInputStream in) throws IOException {
    for (int files = in.readInt(); files > 0; files--) {
      Path file = Path.of(in.readUTF());
      List<Entry> entries = new ArrayList<>();
      for (int count = in.readInt(); count > 0; count--) {
        entries.add(new Entry(CompiledCodec.read(in), in.readLong(), in.readLong()));
      }
      versions.put(file, entries);
    }
  }
}
