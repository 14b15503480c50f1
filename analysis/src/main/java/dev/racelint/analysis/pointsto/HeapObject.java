package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Mark;
import dev.racelint.analysis.ir.ViewKind;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An abstract object: everything that one instruction allocates in one context. */
public final class HeapObject {
  final Map<FieldRef, Pointer> cells = new LinkedHashMap<>(2);
  final Set<Mark> marks = EnumSet.noneOf(Mark.class);
  final Set<ViewKind> viewKinds = EnumSet.noneOf(ViewKind.class);
  HeapObject backing = this;
  @Nullable Node node;
  @Nullable Insn site;

  /** How many classes away from the root its methods are. */
  int distance;

  /** Whether it stands for the objects of several contexts, as in a recursive structure. */
  boolean summary;

  private final int id;
  private final Kind kind;
  private final String type;

  /** How it came to be. */
  public enum Kind {
    ALLOCATED,
    /** The instance that a class root is about. */
    ROOT,
    /** A class literal, or another object of which there is only one. */
    GLOBAL,
    /** The holder of all static fields. */
    STATICS,
    VIEW,
    /** One library object from code that is not analyzed; only its declared type is known. */
    FOREIGN,
    /** Any object of a declared type from code that is not analyzed. */
    UNKNOWN
  }

  HeapObject(int id, Kind kind, String type) {
    this.id = id;
    this.kind = kind;
    this.type = type;
  }

  public int id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  public String type() {
    return type;
  }

  /** The object that a view stands for; otherwise itself. */
  public HeapObject backing() {
    return backing;
  }

  public boolean is(ViewKind view) {
    return viewKinds.contains(view);
  }

  public boolean has(Mark mark) {
    return marks.contains(mark);
  }

  public boolean isUnknown() {
    return backing.kind == Kind.UNKNOWN;
  }

  public boolean isSummary() {
    return summary;
  }

  /** Where it is made, if that is in the analyzed code. */
  public @Nullable Node node() {
    return node;
  }

  public @Nullable Insn site() {
    return site;
  }

  public @Nullable Body lambda() {
    return site instanceof Insn.New creation ? creation.lambda : null;
  }

  /** The fields and slots that are known to hold objects. */
  public Map<FieldRef, Pointer> cells() {
    return cells;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
