package dev.racelint.analysis.rules;

import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.api.FieldName;
import dev.racelint.api.FieldUsage;
import dev.racelint.api.ThreadOrigin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Sums up which threads use each field and which locks guard it, for safe fields too. */
final class Usages {
  private Usages() {}

  static List<FieldUsage> of(World world, List<Location> locations) {
    Map<FieldName, List<SharedAccess>> byField = new TreeMap<>();
    for (Location location : locations) {
      FieldInfo field = location.field();
      if (field != null
          && (world.root().isProgram() || world.scope().isFamily(field.owner().name()))) {
        location
            .inUse()
            .forEach(
                access ->
                    byField
                        .computeIfAbsent(nameOf(field), unused -> new ArrayList<>())
                        .add(access));
      }
    }
    List<FieldUsage> usages = new ArrayList<>();
    byField.forEach((field, accesses) -> usages.add(usage(field, accesses)));
    return usages;
  }

  static FieldName nameOf(FieldInfo field) {
    return new FieldName(Types.binaryName(field.owner().name()), field.name());
  }

  private static FieldUsage usage(FieldName field, List<SharedAccess> accesses) {
    Set<AbstractThread> threads = new TreeSet<>(Comparator.comparingInt(AbstractThread::id));
    List<HeldLock> always = new ArrayList<>(accesses.get(0).locks());
    for (SharedAccess access : accesses) {
      threads.add(access.thread());
      always.removeIf(lock -> access.locks().stream().noneMatch(lock::overlaps));
    }
    List<ThreadOrigin> origins = new ArrayList<>();
    threads.forEach(thread -> origins.add(Places.origin(thread)));
    return new FieldUsage(
        field,
        origins.size() > 1 ? origins.stream().distinct().toList() : origins,
        always.stream().map(lock -> Places.lockName(lock, accesses.get(0))).distinct().toList());
  }
}
