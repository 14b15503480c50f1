package dev.racelint.analysis;

import dev.racelint.analysis.engine.Engine;
import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.ClassMemo;
import dev.racelint.analysis.index.ClassScanner;
import dev.racelint.analysis.index.Hierarchy;
import dev.racelint.analysis.index.JdkClasses;
import dev.racelint.analysis.index.Program;
import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.index.Usage;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.library.Library;
import dev.racelint.analysis.lift.Lifter;
import dev.racelint.analysis.pointsto.Budget;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.PointsTo;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.analysis.roots.Root;
import dev.racelint.analysis.roots.RootFinder;
import dev.racelint.api.ClassFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The facts that racelint's points-to finds from a program's main method. */
final class OwnFacts {
  private final JdkClasses jdk = new JdkClasses();
  private final Library library = new Library(Map.of(), Map.of());

  Facts of(List<ClassFile> files) {
    Map<String, ClassInfo> classes = new HashMap<>();
    for (ClassFile file : files) {
      ClassInfo info = ClassScanner.scan(file.bytes(), ClassInfo.Origin.APPLICATION);
      classes.put(info.name(), info);
    }
    World world =
        solve(new Program(new Hierarchy(classes, name -> Optional.empty(), jdk), library));

    Set<String> methods = new TreeSet<>();
    Set<String> calls = new TreeSet<>();
    for (Node node : world.nodes()) {
      if (node.method() != null) {
        methods.add(name(node));
        for (Node.Edge edge : node.callers()) {
          if (edge.caller().method() != null && edge.site() instanceof Insn.Call) {
            calls.add(name(edge.caller()) + " -> " + name(node));
          }
        }
      }
    }
    return new Facts(methods, calls, fields(world, classes.keySet()));
  }

  private static World solve(Program program) {
    Root root =
        RootFinder.find(program, new Usage(program), List.of(), new ClassMemo<>()).stream()
            .filter(Root::isProgram)
            .findFirst()
            .orElseThrow();
    Budget budget = new Budget(Engine.STEPS_PER_ROOT, () -> false);
    return PointsTo.solve(root, new ProgramView(program), new Lifter(), root.reach(), true, budget);
  }

  private static Set<String> fields(World world, Set<String> own) {
    Set<String> fields = new TreeSet<>();
    for (HeapObject holder : world.heap().objects()) {
      holder
          .cells()
          .forEach(
              (field, pointer) -> {
                for (HeapObject held : pointer.objects()) {
                  if (own.contains(field.owner()) && isInstanceOf(own, held)) {
                    fields.add(field.owner() + "." + field.name() + " -> " + held.type());
                  }
                }
              });
    }
    return fields;
  }

  /** Lambdas and class literals also bear the name of a class. */
  private static boolean isInstanceOf(Set<String> types, HeapObject object) {
    return object.kind() == HeapObject.Kind.ALLOCATED
        && object.lambda() == null
        && types.contains(object.type());
  }

  private static String name(Node node) {
    return node.method().owner().name() + "." + node.method().name();
  }
}
