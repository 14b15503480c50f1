package dev.racelint.analysis.rules;

import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.index.LocalNames;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.order.Holder;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.Pointer;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.FieldName;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the field that a finding about an array or library object is filed under. */
final class Holders {
  private static final int MOST_ACCESSES_TRACED = 6;

  private final World world;

  Holders(World world) {
    this.world = world;
  }

  @Nullable FieldInfo fieldOf(List<SharedAccess> accesses) {
    SharedAccess first = accesses.get(0);
    if (!first.cell().isSlot()) {
      return world.program().field(first.cell());
    }
    for (SharedAccess access :
        accesses.subList(0, Math.min(accesses.size(), MOST_ACCESSES_TRACED))) {
      FieldRef traced =
          Holder.of(world, access.node(), Objects.requireNonNull(access.base())).field();
      FieldInfo field = traced == null ? null : world.program().field(traced);
      if (field != null && isReportable(field)) {
        return field;
      }
    }
    return searchHeap(first.object());
  }

  /** The variable that an object is first kept in, for one that no field holds. */
  static @Nullable FieldName variableOf(HeapObject object) {
    Node node = object.node();
    Insn site = object.site();
    if (node == null || site == null) {
      return null;
    }
    CodeLocation made = Places.location(node, site);
    while (node.isPlumbing() && !node.callers().isEmpty()) {
      node = node.callers().get(0).caller();
    }
    MethodInfo method = Objects.requireNonNull(node.method());
    String name = LocalNames.declaredAt(method, made.line());
    return method.owner().isApplication()
        ? new FieldName(made.className(), name != null ? name : "a local of " + made.methodName())
        : null;
  }

  private @Nullable FieldInfo searchHeap(HeapObject object) {
    for (HeapObject holder : world.heap().objects()) {
      for (Map.Entry<FieldRef, Pointer> cell : holder.cells().entrySet()) {
        FieldInfo field = world.program().field(cell.getKey());
        if (field != null
            && isReportable(field)
            && cell.getValue().objects().stream().anyMatch(held -> held.backing().equals(object))) {
          return field;
        }
      }
    }
    return null;
  }

  private static boolean isReportable(FieldInfo field) {
    return field.owner().isApplication() && !field.isCompilerMade();
  }
}
