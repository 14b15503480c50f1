package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.library.Library;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.library.TypeRow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One root's window on the program. It notes every type asked about, so the root's result stays
 * valid for as long as those types do not change. For use by one thread.
 */
public final class ProgramView {
  private final Program program;
  private final Set<String> consulted = new HashSet<>();
  private final Map<FieldRef, Optional<FieldInfo>> fields = new HashMap<>();

  public ProgramView(Program program) {
    this.program = program;
  }

  public Set<String> consulted() {
    return consulted;
  }

  public Library library() {
    return program.library();
  }

  public @Nullable ClassInfo find(String type) {
    consulted.add(type);
    return program.hierarchy().find(type);
  }

  public Hierarchy.Ancestry ancestry(String type) {
    consulted.add(type);
    return program.hierarchy().ancestry(type);
  }

  public boolean isSubtype(String type, String supertype) {
    return ancestry(type).types().contains(supertype);
  }

  public TypeRow typeRow(String type) {
    consulted.add(type);
    return program.typeRow(type);
  }

  public @Nullable FieldInfo field(FieldRef ref) {
    if (ref.isSlot()) {
      return null;
    }
    Optional<FieldInfo> field = fields.get(ref);
    if (field == null) {
      consulted.add(ref.owner());
      field = Optional.ofNullable(program.field(ref));
      fields.put(ref, field);
    }
    return field.orElse(null);
  }

  public Target target(MethodRef ref) {
    consulted.add(ref.owner());
    return program.target(ref);
  }

  public @Nullable AnnotationUse annotation(Member member, Trait trait) {
    return program.annotation(member, trait);
  }

  public boolean isAnnotated(Member member, Trait trait) {
    return program.isAnnotated(member, trait);
  }
}
