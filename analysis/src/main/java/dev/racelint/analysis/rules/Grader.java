package dev.racelint.analysis.rules;

import dev.racelint.analysis.conflicts.Conflict;
import dev.racelint.analysis.conflicts.Sharing;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.analysis.roots.Evidence;
import dev.racelint.analysis.roots.Root;
import dev.racelint.api.Confidence;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Weighs the evidence that the two sides of a conflict really run at once. */
final class Grader {
  private final World world;
  private final Root root;

  private final Sharing sharing;
  private final Discipline discipline;

  Grader(World world, Sharing sharing, Discipline discipline) {
    this.world = world;

    this.sharing = sharing;
    this.discipline = discipline;
    root = world.root();
  }

  /** Null if nothing at all suggests that they do. */
  @Nullable Grade grade(Diagnosis diagnosis) {
    Grade grade = evidence(diagnosis);
    FieldInfo field = diagnosis.location().field();
    boolean deliberate =
        diagnosis.benign()
            || (field != null && world.program().isAnnotated(field, Trait.DELIBERATE));
    return grade != null && deliberate ? new Grade(Confidence.LOW, grade.evidence()) : grade;
  }

  private @Nullable Grade evidence(Diagnosis diagnosis) {
    Conflict conflict = diagnosis.conflict();
    Location location = diagnosis.location();
    if (diagnosis.defect() == Defect.MISSING_GUARD) {
      return new Grade(Confidence.HIGH, "the field is annotated `@GuardedBy`");
    }
    if (root.isProgram()) {
      return new Grade(Confidence.HIGH, "");
    }
    boolean configures = Methods.configures(conflict.write());
    if (involvesOwnThread(conflict)) {
      return new Grade(configures ? Confidence.LOW : Confidence.HIGH, "");
    }
    boolean isStatic = sharing.isStaticState(conflict.write().object());
    if (!isStatic && !root.sharesInstance()) {
      return null;
    }
    if (Location.isLocked(conflict.write()) || Location.isLocked(conflict.other())) {
      boolean lockedWrite =
          location.inUse().anyMatch(access -> access.isWrite() && Location.isLocked(access));
      return new Grade(
          lockedWrite || !configures ? Confidence.HIGH : Confidence.LOW,
          "it is accessed under a lock elsewhere");
    }
    if (isStatic) {
      return new Grade(
          configures ? Confidence.LOW : Confidence.MEDIUM,
          "static state is shared by every thread");
    }
    Evidence strongest = root.evidence().firstKey();
    String why = Objects.requireNonNull(root.evidence().get(strongest));
    if (configures) {
      return new Grade(Confidence.LOW, why);
    }
    return switch (strongest) {
      case DECLARED -> new Grade(Confidence.HIGH, why);
      case FRAMEWORK, SINGLETON -> new Grade(Confidence.MEDIUM, why);
      default -> new Grade(discipline.share() >= 0.5 ? Confidence.MEDIUM : Confidence.LOW, why);
    };
  }

  private boolean involvesOwnThread(Conflict conflict) {
    AbstractThread.Role role = conflict.write().thread().role();
    return (role != AbstractThread.Role.CALLERS && role != AbstractThread.Role.SETUP)
        || !conflict.write().thread().equals(conflict.other().thread());
  }
}
