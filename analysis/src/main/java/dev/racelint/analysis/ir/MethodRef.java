package dev.racelint.analysis.ir;

import org.jspecify.annotations.Nullable;

/** A method as an instruction names it; {@code owner} may only inherit it. */
public record MethodRef(String owner, String name, String descriptor) {
  public boolean isConstructor() {
    return name.equals("<init>");
  }

  // Written out because the generated forms are slow to link, and these keys are used at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodRef that
        && name.equals(that.name)
        && owner.equals(that.owner)
        && descriptor.equals(that.descriptor);
  }

  @Override
  public int hashCode() {
    return (owner.hashCode() * 31 + name.hashCode()) * 31 + descriptor.hashCode();
  }

  @Override
  public String toString() {
    return Types.binaryName(owner) + "." + name + descriptor;
  }
}
