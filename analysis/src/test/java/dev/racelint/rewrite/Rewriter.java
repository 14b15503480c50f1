package dev.racelint.rewrite;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.racelint.testing.Compiler;
import dev.racelint.testing.Program;
import dev.racelint.testing.Testdata;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Applies a few random rewrites to each program. A program's depend on it and the seed alone. */
public final class Rewriter {
  private static final int EDITS_PER_PROGRAM = 3;

  /** A rewritten program, and what was done to it. */
  public record Rewritten(Program program, List<String> edits) {}

  private Rewriter() {}

  public static Map<Program, Rewritten> rewrite(List<Program> programs, long seed)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      List<String> options = List.of("-proc:none", "-cp", Testdata.standIns().toString());
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  new StringWriter(),
                  files,
                  null,
                  options,
                  null,
                  files.getJavaFileObjectsFromPaths(Compiler.write(programs)));
      Iterator<? extends CompilationUnitTree> units = task.parse().iterator();
      task.analyze();
      Map<Program, Rewritten> results = new LinkedHashMap<>();
      for (Program program : programs) {
        Site unit = new Site(Trees.instance(task), new TreePath(units.next()), program.source());
        Random random = new Random(seed * 31 + program.id().hashCode());
        results.put(program, apply(program, choose(candidates(unit, task), random)));
      }
      return results;
    }
  }

  private static List<Edit> candidates(Site unit, JavacTask task) {
    return unit.subtree().stream()
        .flatMap(
            site ->
                Stream.of(
                    AddTemporary.at(site), ExtractHelper.at(site), LambdaToClass.at(site, task)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static List<Edit> choose(List<Edit> candidates, Random random) {
    List<Edit> shuffled = new ArrayList<>(candidates);
    Collections.shuffle(shuffled, random);
    List<Edit> chosen = new ArrayList<>();
    for (Edit edit : shuffled) {
      if (chosen.size() < EDITS_PER_PROGRAM && chosen.stream().noneMatch(edit::overlaps)) {
        chosen.add(edit);
      }
    }
    return chosen;
  }

  private static Rewritten apply(Program program, List<Edit> edits) {
    StringBuilder source = new StringBuilder(program.source());
    edits.stream()
        .flatMap(edit -> edit.replacements().stream())
        .sorted(Comparator.comparingInt(Edit.Replacement::start).reversed())
        .forEach(change -> source.replace(change.start(), change.end(), change.text()));
    return new Rewritten(
        new Program(program.id(), source.toString()), edits.stream().map(Edit::toString).toList());
  }
}
