package dev.racelint.workspace.source;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** A compact set of identifiers. It holds hashes, so on rare occasions it says yes wrongly. */
public final class Words {
  private final int[] hashes;

  private Words(int[] hashes) {
    this.hashes = hashes;
  }

  public boolean contains(String word) {
    return containsHash(word.hashCode());
  }

  public boolean containsHash(int hash) {
    return Arrays.binarySearch(hashes, hash) >= 0;
  }

  public int size() {
    return hashes.length;
  }

  /** The {@link String#hashCode()} of a word. */
  public int hashAt(int index) {
    return hashes[index];
  }

  public void writeTo(DataOutputStream out) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(hashes.length * Integer.BYTES);
    buffer.asIntBuffer().put(hashes);
    out.writeInt(hashes.length);
    out.write(buffer.array());
  }

  public static Words readFrom(DataInputStream in) throws IOException {
    int[] hashes = new int[in.readInt()];
    ByteBuffer.wrap(in.readNBytes(hashes.length * Integer.BYTES)).asIntBuffer().get(hashes);
    return new Words(hashes);
  }

  /** Collects words. */
  public static final class Builder {
    private final Set<Integer> hashes = new HashSet<>();

    public void add(String text, int start, int end) {
      int hash = 0;
      for (int i = start; i < end; i++) {
        hash = 31 * hash + text.charAt(i);
      }
      hashes.add(hash);
    }

    public void addAll(Words words) {
      for (int hash : words.hashes) {
        hashes.add(hash);
      }
    }

    public Words build() {
      int[] sorted = new int[hashes.size()];
      int next = 0;
      for (int hash : hashes) {
        sorted[next++] = hash;
      }
      Arrays.sort(sorted);
      return new Words(sorted);
    }
  }
}
