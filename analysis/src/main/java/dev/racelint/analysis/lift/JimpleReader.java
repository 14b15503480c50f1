package dev.racelint.analysis.lift;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.MethodRef;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import sootup.core.graph.ControlFlowGraph;
import sootup.core.types.ClassType;
import sootup.core.views.View;
import sootup.java.bytecode.frontend.conversion.AsmMethodSource;
import sootup.java.core.views.JavaView;

/**
 * Has SootUp turn one method into Jimple, with no interceptors.
 *
 * <p>SootUp's public entry reads whole classes from files and keeps them. Feeding its method source
 * directly, which takes two package-private members, reads one method from memory and keeps
 * nothing.
 */
final class JimpleReader {
  private final JavaView view = new JavaView(List.of());
  private final Constructor<AsmMethodSource> newSource;
  private final Method setDeclaringClass;

  JimpleReader() {
    try {
      newSource =
          AsmMethodSource.class.getDeclaredConstructor(
              int.class,
              String.class,
              String.class,
              String.class,
              String[].class,
              View.class,
              List.class);
      setDeclaringClass =
          AsmMethodSource.class.getDeclaredMethod("setDeclaringClass", ClassType.class);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("this version of SootUp is not supported", e);
    }
    newSource.setAccessible(true);
    setDeclaringClass.setAccessible(true);
  }

  /** A method's Jimple, with the members that its instructions stand for. */
  record Jimple(ControlFlowGraph<?> graph, Symbols symbols) {}

  Jimple read(MethodInfo method) {
    MethodRef ref = method.ref();
    AsmMethodSource source = source(method);
    Symbols symbols = new Symbols();
    ClassVisitor picker =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            boolean wanted = name.equals(ref.name()) && descriptor.equals(ref.descriptor());
            return wanted ? new CodeSimplifier(source, symbols) : null;
          }
        };
    method.owner().reader().accept(picker, ClassReader.SKIP_FRAMES);
    return new Jimple(source.resolveBody(List.of()).getControlFlowGraph(), symbols);
  }

  private AsmMethodSource source(MethodInfo method) {
    try {
      AsmMethodSource source =
          newSource.newInstance(
              method.isStatic() ? Opcodes.ACC_STATIC : 0,
              method.name(),
              Symbols.erase(method.ref().descriptor()),
              null,
              null,
              view,
              List.of());
      setDeclaringClass.invoke(source, view.getIdentifierFactory().getClassType(Symbols.OWNER));
      return source;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this version of SootUp is not supported", e);
    }
  }
}
