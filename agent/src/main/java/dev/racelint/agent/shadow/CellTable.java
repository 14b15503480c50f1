package dev.racelint.agent.shadow;

import dev.racelint.agent.clock.SpinLock;
import org.jspecify.annotations.Nullable;

/** Cells by key. Finding one takes no lock. */
public final class CellTable {
  private final SpinLock lock = new SpinLock();
  private volatile @Nullable Cell[] table = new Cell[4];
  private int size;

  public CellTable() {}

  CellTable(Cell first) {
    insert(table, first);
    size = 1;
  }

  public @Nullable Cell find(long key) {
    @Nullable Cell[] cells = table;
    for (int i = start(key); ; i++) {
      Cell cell = cells[i & (cells.length - 1)];
      if (cell == null || cell.key == key) {
        return cell;
      }
    }
  }

  public Cell cell(long key) {
    Cell cell = find(key);
    if (cell != null) {
      return cell;
    }
    lock.lock();
    try {
      cell = find(key);
      if (cell == null) {
        if (++size * 4 > table.length * 3) {
          grow();
        }
        cell = new Cell(key);
        insert(table, cell);
      }
      return cell;
    } finally {
      lock.unlock();
    }
  }

  private void grow() {
    @Nullable Cell[] larger = new Cell[table.length * 2];
    for (Cell cell : table) {
      if (cell != null) {
        insert(larger, cell);
      }
    }
    table = larger;
  }

  private static void insert(@Nullable Cell[] cells, Cell cell) {
    int i = start(cell.key);
    while (cells[i & (cells.length - 1)] != null) {
      i++;
    }
    cells[i & (cells.length - 1)] = cell;
  }

  private static int start(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> 33);
  }
}
