package dev.racelint.analysis.engine;

import dev.racelint.analysis.index.ClassScanner;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Writes root results to bytes and reads them back. Each distinct string is stored once. */
final class Snapshot {
  private Snapshot() {}

  static byte[] write(Map<Long, RootResult> results) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream data = new DataOutputStream(new BufferedOutputStream(bytes))) {
      SnapshotWriter writer = new SnapshotWriter(data);
      data.writeInt(results.size());
      for (Map.Entry<Long, RootResult> entry : results.entrySet()) {
        data.writeLong(entry.getKey());
        writer.result(entry.getValue());
      }
    } catch (IOException e) {
      // Only a text too long for the format gets here; the cache then starts empty.
      return new byte[0];
    }
    byte[] content = bytes.toByteArray();
    return ByteBuffer.allocate(Long.BYTES + content.length)
        .putLong(ClassScanner.hash(content))
        .put(content)
        .array();
  }

  /** Empty if the bytes are damaged. */
  static Map<Long, RootResult> read(byte[] snapshot) {
    if (snapshot.length < Long.BYTES) {
      return Map.of();
    }
    byte[] content = Arrays.copyOfRange(snapshot, Long.BYTES, snapshot.length);
    if (ByteBuffer.wrap(snapshot).getLong() != ClassScanner.hash(content)) {
      return Map.of();
    }
    try (DataInputStream data = new DataInputStream(new ByteArrayInputStream(content))) {
      SnapshotReader reader = new SnapshotReader(data);
      Map<Long, RootResult> results = new HashMap<>();
      for (int count = data.readInt(); count > 0; count--) {
        results.put(data.readLong(), reader.result());
      }
      return results;
    } catch (IOException | RuntimeException e) {
      return Map.of();
    }
  }
}
