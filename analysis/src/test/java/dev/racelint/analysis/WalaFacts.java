package dev.racelint.analysis;

import com.ibm.wala.classLoader.BinaryDirectoryTreeModule;
import com.ibm.wala.classLoader.IClass;
import com.ibm.wala.classLoader.IField;
import com.ibm.wala.classLoader.IMember;
import com.ibm.wala.classLoader.Language;
import com.ibm.wala.ipa.callgraph.AnalysisCacheImpl;
import com.ibm.wala.ipa.callgraph.AnalysisOptions;
import com.ibm.wala.ipa.callgraph.AnalysisScope;
import com.ibm.wala.ipa.callgraph.CGNode;
import com.ibm.wala.ipa.callgraph.CallGraph;
import com.ibm.wala.ipa.callgraph.impl.Util;
import com.ibm.wala.ipa.callgraph.propagation.InstanceFieldKey;
import com.ibm.wala.ipa.callgraph.propagation.InstanceKey;
import com.ibm.wala.ipa.callgraph.propagation.PointerAnalysis;
import com.ibm.wala.ipa.callgraph.propagation.PointerKey;
import com.ibm.wala.ipa.callgraph.propagation.SSAPropagationCallGraphBuilder;
import com.ibm.wala.ipa.callgraph.propagation.StaticFieldKey;
import com.ibm.wala.ipa.cha.ClassHierarchyException;
import com.ibm.wala.ipa.cha.ClassHierarchyFactory;
import com.ibm.wala.ipa.cha.IClassHierarchy;
import com.ibm.wala.types.ClassLoaderReference;
import com.ibm.wala.util.CancelException;
import dev.racelint.api.ClassFile;
import dev.racelint.testing.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The facts that WALA's 0-1-CFA finds from a program's main method. */
final class WalaFacts {
  /** Enough of the JDK to start threads and make lambdas; all of it takes WALA many seconds. */
  private static final String JDK_TYPES =
      """
      lang/Object lang/Class lang/String lang/Thread lang/Runnable lang/Cloneable lang/Enum lang/Throwable
      lang/Exception lang/RuntimeException lang/Error lang/AutoCloseable lang/System io/Serializable
      lang/invoke/LambdaMetafactory util/function/Supplier""";

  private final IClassHierarchy hierarchy;

  WalaFacts(List<ClassFile> classes, Path scratch) throws IOException, ClassHierarchyException {
    for (String type : JDK_TYPES.split("\\s+", -1)) {
      try (InputStream in = ClassLoader.getSystemResourceAsStream("java/" + type + ".class")) {
        write(scratch.resolve("jdk/java/" + type + ".class"), in.readAllBytes());
      }
    }
    for (ClassFile file : classes) {
      write(scratch.resolve("app").resolve(file.origin()), file.bytes());
    }
    AnalysisScope scope = AnalysisScope.createJavaAnalysisScope();
    scope.addToScope(
        ClassLoaderReference.Primordial,
        new BinaryDirectoryTreeModule(scratch.resolve("jdk").toFile()));
    scope.addToScope(
        ClassLoaderReference.Application,
        new BinaryDirectoryTreeModule(scratch.resolve("app").toFile()));
    hierarchy = ClassHierarchyFactory.makeWithRoot(scope);
  }

  Facts of(Program program) throws CancelException {
    String prefix = program.packageName().replace('.', '/') + "/";
    AnalysisOptions options =
        new AnalysisOptions(
            hierarchy.getScope(),
            Util.makeMainEntrypoints(
                hierarchy, "L" + prefix + program.fileName().replace(".java", "")));
    options.setReflectionOptions(AnalysisOptions.ReflectionOptions.NONE);
    SSAPropagationCallGraphBuilder builder =
        Util.makeVanillaZeroOneCFABuilder(
            Language.JAVA, options, new AnalysisCacheImpl(), hierarchy);
    CallGraph graph = builder.makeCallGraph(options, null);

    Set<String> methods = new TreeSet<>();
    Set<String> calls = new TreeSet<>();
    for (CGNode caller : graph) {
      if (name(caller.getMethod()).startsWith(prefix)) {
        methods.add(name(caller.getMethod()));
        graph
            .getSuccNodes(caller)
            .forEachRemaining(
                callee -> {
                  if (name(callee.getMethod()).startsWith(prefix)) {
                    calls.add(name(caller.getMethod()) + " -> " + name(callee.getMethod()));
                  }
                });
      }
    }
    return new Facts(methods, calls, fields(builder.getPointerAnalysis(), prefix));
  }

  private static Set<String> fields(PointerAnalysis<InstanceKey> pointsTo, String prefix) {
    Set<String> fields = new TreeSet<>();
    for (PointerKey key : pointsTo.getPointerKeys()) {
      IField field =
          key instanceof InstanceFieldKey instance
              ? instance.getField()
              : key instanceof StaticFieldKey global ? global.getField() : null;
      if (field != null && name(field).startsWith(prefix)) {
        for (InstanceKey object : pointsTo.getPointsToSet(key)) {
          if (name(object.getConcreteType()).startsWith(prefix)) {
            fields.add(name(field) + " -> " + name(object.getConcreteType()));
          }
        }
      }
    }
    return fields;
  }

  private static String name(IMember member) {
    return name(member.getDeclaringClass()) + "." + member.getName();
  }

  private static String name(IClass type) {
    return type.getName().toString().substring(1);
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }
}
