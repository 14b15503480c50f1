package dev.racelint.agent.instrument;

import dev.racelint.agent.classes.ClassIndex;
import dev.racelint.agent.classes.ClassInfo;
import dev.racelint.agent.classes.Scope;
import dev.racelint.agent.hooks.Detector;
import dev.racelint.agent.hooks.Threads;
import dev.racelint.agent.report.Reporter;
import dev.racelint.agent.shadow.Site;
import dev.racelint.agent.shadow.ThreadState;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Decides what is done to each class. It is registered as able to retransform, which puts it after
 * JaCoCo whatever the order of the agents: JaCoCo then sees, and reports on, the original bytes.
 */
public final class Transformer implements ClassFileTransformer, Detector.HiddenClasses {
  private static final String OWN_CLASSES = "dev/racelint/agent/";

  private final Scope scope;
  private final Reporter reporter;
  private final JdkModel model = new JdkModel();

  /** The classes whose method references are rewritten too. */
  private final Set<String> referenceHosts = ConcurrentHashMap.newKeySet();

  public Transformer(Scope scope, Reporter reporter) {
    this.scope = scope;
    this.reporter = reporter;
  }

  /** Loads what rewriting needs. A class first loaded during a rewrite escapes its own. */
  public void warmUp() {
    try (InputStream in = Object.class.getModule().getResourceAsStream("java/util/Timer.class")) {
      ClassReader reader = new ClassReader(Objects.requireNonNull(in).readAllBytes());
      ClassRewriter sample = new ClassRewriter(reader, Detector.classes(null), scope, false, true);
      sample.rewriteProgram(Set.of(), null);
      sample.bytes();
    } catch (IOException | AnalyzerException e) {
      throw new IllegalStateException("cannot read the JDK's classes", e);
    }
    // Opens a stream of each kind that a class path has.
    ClassIndex classPath = Detector.classes(ClassLoader.getSystemClassLoader());
    classPath.find(OWN_CLASSES + "Premain");
    classPath.find(OWN_CLASSES + "Absent");
    new BufferedInputStream(InputStream.nullInputStream()).markSupported();
  }

  /** Whether a class that was loaded before the agent started must be rewritten now. */
  public boolean needsRewriting(Class<?> type) {
    String name = type.getName().replace('.', '/');
    return !type.isInterface() && Detector.jdk().contains(name) && model.concerns(name);
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      ProtectionDomain domain,
      byte[] bytes) {
    if (loader == null && name != null && name.startsWith(OWN_CLASSES)) {
      return null;
    }
    ThreadState thread = Threads.current();
    thread.busy++;
    try {
      if (name != null && Detector.jdk().contains(name) && !model.concerns(name)) {
        return null;
      }
      return rewrite(new ClassReader(bytes), loader, redefined != null);
    } catch (AnalyzerException | RuntimeException | LinkageError e) {
      reporter.skipped(String.valueOf(name).replace('/', '.'), "it could not be rewritten: " + e);
      return null;
    } finally {
      thread.busy--;
    }
  }

  private byte @Nullable [] rewrite(ClassReader reader, @Nullable ClassLoader loader, boolean again)
      throws AnalyzerException {
    String name = reader.getClassName();
    boolean inJdk = Detector.jdk().contains(name);
    boolean watched = !inJdk && loader != null && scope.watches(name);
    ClassIndex classes = Detector.classes(loader);
    ClassInfo before = classes.defined(name);
    ClassInfo info = again && before != null ? before : new ClassInfo(reader);
    classes.define(info);
    Set<String> tooLarge = new HashSet<>();
    while (true) {
      ClassRewriter rewriter = new ClassRewriter(reader, classes, scope, inJdk, watched);
      if (rewriter.isRewritten()) {
        return null;
      }
      boolean grows = !again && (!inJdk || model.mayGrow(name));
      List<String> fields = grows ? rewriter.shadowFieldsNeeded() : info.shadowFields;
      if (inJdk) {
        rewriter.rewriteJdk(model);
      } else {
        if (rewriter.hasReferencesToHook()) {
          referenceHosts.add(name);
        }
        rewriter.rewriteProgram(tooLarge, null);
      }
      rewriter.addFields(fields);
      try {
        byte[] bytes = rewriter.bytes();
        info.shadowFields = fields;
        if (watched && !again) {
          reporter.watching(rewriter.methods());
        }
        return bytes;
      } catch (MethodTooLargeException e) {
        if (!tooLarge.add(e.getMethodName() + e.getDescriptor())) {
          throw e;
        }
        reporter.skipped(
            name.replace('/', '.') + "." + e.getMethodName(),
            "with checks it would pass the JVM's limit of 64 KB for a method");
      }
    }
  }

  @Override
  public byte[] rewriteHidden(byte[] bytes) {
    ThreadState thread = Threads.current();
    thread.busy++;
    try {
      ClassReader reader = new ClassReader(bytes);
      String name = reader.getClassName();
      int suffix = name.lastIndexOf("$$Lambda");
      if (suffix < 0 || !referenceHosts.contains(name.substring(0, suffix))) {
        return bytes;
      }
      String host = name.substring(0, suffix);
      ClassRewriter rewriter =
          new ClassRewriter(reader, Detector.classes(null), scope, false, scope.watches(host));
      rewriter.rewriteProgram(Set.of(), linkingPlace(host));
      return Objects.requireNonNullElse(rewriter.bytes(), bytes);
    } catch (AnalyzerException | RuntimeException e) {
      // Bytes that ASM cannot read are the JVM's to reject.
      return bytes;
    } finally {
      thread.busy--;
    }
  }

  /** The line that holds the method reference, which is on the stack while it is linked. */
  private static Site linkingPlace(String host) {
    Site place = new Site(host, "lambda", null, 0);
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getClassName().replace('.', '/').equals(host)) {
        place = new Site(host, frame.getMethodName(), frame.getFileName(), frame.getLineNumber());
        break;
      }
    }
    place.hidden = true;
    return place;
  }
}
