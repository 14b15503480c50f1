package dev.racelint.analysis.rules;

import dev.racelint.analysis.conflicts.Conflict;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.order.Slicer;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the data races at one location. */
final class RaceRules {
  private static final int LEVELS_BELOW_A_CHECK = 2;

  private final Dataflow dataflow;
  private final Immutability immutability;
  private final Location location;
  private final Map<FieldRef, List<Location>> volatiles;
  private final Map<SharedAccess, Boolean> polled = new HashMap<>();
  private final Map<SharedAccess, List<SharedAccess>> checks = new HashMap<>();
  private final Map<SharedAccess, Boolean> updates = new HashMap<>();
  private final Map<SharedAccess, Optional<Location>> earlyFlags = new HashMap<>();
  private final Map<SharedAccess, Boolean> doubleChecked = new HashMap<>();
  private final Map<SharedAccess, Boolean> lazy = new HashMap<>();
  private final boolean benignCache;

  /**
   * {@code volatiles} are the root's volatile fields that are set once, any of which may guard this
   * location.
   */
  RaceRules(
      Dataflow dataflow,
      Immutability immutability,
      Location location,
      Map<FieldRef, List<Location>> volatiles) {
    this.dataflow = dataflow;
    this.immutability = immutability;
    this.location = location;
    this.volatiles = volatiles;
    benignCache = isBenignCache() || isFilledWhileLoading();
  }

  Diagnosis diagnose(Conflict conflict) {
    SharedAccess write = conflict.write();
    SharedAccess other = conflict.other();
    Location flag = earlyFlags.computeIfAbsent(write, this::flagSetTooEarly).orElse(null);
    if (flag != null && !Location.isLocked(other)) {
      SharedAccess publication =
          flag.accesses().stream()
              .filter(access -> access.isWrite() && access.start().equals(write.start()))
              .findFirst()
              .orElse(write);
      return new Diagnosis(Defect.PUBLISHED_TOO_EARLY, flag, conflict, publication, other, false);
    }
    Defect defect = defect(write, other);
    boolean atOther =
        switch (defect) {
          case DOUBLE_CHECK, POLLING -> true;
          case THIS_ESCAPES, LAZY_INITIALIZATION -> false;
          default -> Location.isLocked(write) && !Location.isLocked(other);
        };
    return new Diagnosis(
        defect, location, conflict, atOther ? other : write, atOther ? write : other, benignCache);
  }

  private Defect defect(SharedAccess write, SharedAccess other) {
    if (location.kind() == SharedAccess.Kind.UNSAFE_OBJECT) {
      return Defect.UNSAFE_OBJECT;
    }
    boolean plainRead = !other.isWrite() && !Location.isLocked(other);
    if (location.isField()) {
      if (plainRead
          && doubleChecked.computeIfAbsent(
              write,
              unused ->
                  isDoubleChecked(write, location) && isCheckedInSameRun(write) && !clears(write))
          && checksOf(write).stream().anyMatch(check -> check.insn() == other.insn())) {
        return Defect.DOUBLE_CHECK;
      }
      if (plainRead && polled.computeIfAbsent(other, read -> dataflow.isPolled(read, location))) {
        return Defect.POLLING;
      }
      if (write.claim() == SharedAccess.Claim.PUBLISHED && isInOwnConstructor(write)) {
        return Defect.THIS_ESCAPES;
      }
      if (!Location.isLocked(write)
          && lazy.computeIfAbsent(write, this::isLazy)
          && Types.referenceType(write.cell().descriptor()) != null) {
        return Defect.LAZY_INITIALIZATION;
      }
      if (plainRead && !Location.isLocked(write) && immutability.publishesMutable(write)) {
        return Defect.PLAIN_PUBLICATION;
      }
    }
    return isUpdate(write) && other.isWrite() ? Defect.LOST_UPDATE : Defect.STALE_VALUE;
  }

  private boolean isUpdate(SharedAccess write) {
    return updates.computeIfAbsent(write, unused -> !dataflow.inputsOf(write, location).isEmpty());
  }

  private List<SharedAccess> checksOf(SharedAccess write) {
    return checks.computeIfAbsent(write, unused -> dataflow.checksBefore(write, location));
  }

  /** Whether the access is made under a lock after checks of the flag outside and inside it. */
  private boolean isDoubleChecked(SharedAccess access, Location flag) {
    if (!Location.isLocked(access)) {
      return false;
    }
    List<SharedAccess> before =
        flag.equals(location) ? checksOf(access) : dataflow.checksBefore(access, flag);
    return dataflow.countChecks(access, flag) > 1
        && before.stream().anyMatch(Location::isLocked)
        && before.stream().anyMatch(check -> !Location.isLocked(check));
  }

  /** The double-checked volatile that was set before this part of the initialization. */
  private Optional<Location> flagSetTooEarly(SharedAccess write) {
    if (!Location.isLocked(write) || volatiles.isEmpty()) {
      return Optional.empty();
    }
    return dataflow.testedBefore(write).stream()
        .flatMap(
            source ->
                source.insn() instanceof Insn.Load load
                    ? volatiles.getOrDefault(load.field, List.of()).stream()
                    : Stream.empty())
        .distinct()
        .filter(flag -> isDoubleChecked(write, flag))
        .filter(
            flag ->
                flag.accesses().stream()
                    .anyMatch(
                        set ->
                            set.isWrite()
                                && set.start().equals(write.start())
                                && isDoubleChecked(set, flag)
                                && runsBefore(set, write)))
        .findFirst();
  }

  /** Compares the two at the deepest method that both are in. */
  private static boolean runsBefore(SharedAccess first, SharedAccess second) {
    for (SharedAccess.Frame a = first.frame(); a != null; a = a.caller()) {
      for (SharedAccess.Frame b = second.frame(); b != null; b = b.caller()) {
        if (a.node().equals(b.node()) && a.insn() != b.insn()) {
          return a.insn().id() < b.insn().id();
        }
      }
    }
    return false;
  }

  /** Whether the write fills in a value that a check of the same field found missing. */
  private boolean isLazy(SharedAccess write) {
    boolean resets =
        write.insn() instanceof Insn.Store store
            && store.value instanceof Insn.Constant literal
            && literal.isZero();
    return !resets && !checksOf(write).isEmpty() && !isComputedFromItself(write);
  }

  private boolean isComputedFromItself(SharedAccess write) {
    return Slicer.within(write.node(), ((Insn.Store) write.insn()).value).stream()
        .anyMatch(
            source ->
                !source.exact()
                    && source.insn() instanceof Insn.Load load
                    && load.field.name().equals(write.cell().name()));
  }

  /**
   * As in String.hashCode: every thread computes the same complete value, and none reads the field
   * twice, which could give the missing value the second time.
   */
  private boolean isBenignCache() {
    List<SharedAccess> writes = location.inUse().filter(SharedAccess::isWrite).toList();
    if (!location.isField()
        || writes.isEmpty()
        || !writes.stream()
            .allMatch(
                write -> isLazy(write) && isDerived(write) && immutability.isSafeValue(write))) {
      return false;
    }
    Set<Insn> tested = new HashSet<>();
    writes.forEach(write -> checksOf(write).forEach(check -> tested.add(check.insn())));
    return location
        .inUse()
        .allMatch(
            access ->
                access.isWrite() || Location.isLocked(access) || tested.contains(access.insn()));
  }

  /** A flag that is set, or a value that a caller brings, is state rather than a cache. */
  private static boolean isDerived(SharedAccess write) {
    Insn value = ((Insn.Store) write.insn()).value;
    boolean flag = value instanceof Insn.Constant literal && !(literal.value instanceof String);
    return !flag && !(value instanceof Insn.Param);
  }

  private static boolean isInOwnConstructor(SharedAccess access) {
    for (SharedAccess.Frame frame = access.frame(); frame != null; frame = frame.caller()) {
      if (frame.node().body().method().isConstructor()
          && access.object().equals(frame.node().receiver())) {
        return true;
      }
    }
    return false;
  }

  /** Whether one instruction sets it, as with a lazily initialized value. */
  static boolean isSetOnce(Location flag) {
    List<Insn> stores =
        flag.inUse().filter(SharedAccess::isWrite).map(SharedAccess::insn).distinct().toList();
    return stores.size() == 1 && !(((Insn.Store) stores.get(0)).value instanceof Insn.Param);
  }

  private boolean isCheckedInSameRun(SharedAccess write) {
    return checksOf(write).stream()
        .anyMatch(
            check ->
                !Location.isLocked(check)
                    && check.start().node().equals(write.start().node())
                    && write.frame().depth() - check.frame().depth() <= LEVELS_BELOW_A_CHECK);
  }

  private static boolean clears(SharedAccess write) {
    return write.insn() instanceof Insn.Store store
        && store.value instanceof Insn.Constant literal
        && literal.value == null;
  }

  /** A static that its class initializer has filled never takes the lazy path again. */
  private boolean isFilledWhileLoading() {
    SharedAccess first = location.accesses().get(0);
    AbstractThread loading = first.thread();
    while (loading.parent() != null) {
      loading = Objects.requireNonNull(loading.parent());
    }
    Set<Insn> stores =
        location.accesses().stream()
            .filter(SharedAccess::isWrite)
            .map(SharedAccess::insn)
            .collect(Collectors.toSet());
    return first.object().kind() == HeapObject.Kind.STATICS
        && stores.size() == 1
        && loading.nodes().stream().anyMatch(node -> node.body().values().containsAll(stores))
        && location.accesses().stream().filter(SharedAccess::isWrite).allMatch(this::isLazy);
  }
}
