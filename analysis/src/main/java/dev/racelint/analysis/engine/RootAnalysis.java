package dev.racelint.analysis.engine;

import dev.racelint.analysis.index.Program;
import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.lift.Lifter;
import dev.racelint.analysis.order.Timeline;
import dev.racelint.analysis.pointsto.Budget;
import dev.racelint.analysis.pointsto.PointsTo;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.analysis.roots.Root;
import dev.racelint.analysis.rules.Judge;
import dev.racelint.analysis.rules.Verdicts;
import dev.racelint.api.Skipped;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Takes one root through the stages, more coarsely each time that it runs out of steps. */
final class RootAnalysis {
  private final Program program;
  private final Lifter lifter;
  private final long steps;
  private final BooleanSupplier cancelled;

  private record Precision(int reach, boolean callSites, String description) {}

  RootAnalysis(Program program, Lifter lifter, long steps, BooleanSupplier cancelled) {
    this.program = program;
    this.lifter = lifter;
    this.steps = steps;
    this.cancelled = cancelled;
  }

  RootResult analyze(Root root) {
    ProgramView view = new ProgramView(program);
    List<Skipped> skipped = new ArrayList<>(0);
    Verdicts verdicts = new Verdicts(List.of(), List.of());
    String shortfall =
        "it passed its work budget even in the coarsest analysis, and was not checked";
    for (Precision precision : precisions(root)) {
      try {
        Budget budget = new Budget(precision.callSites ? steps : steps / 2, cancelled);
        World world =
            PointsTo.solve(root, view, lifter, precision.reach, precision.callSites, budget);
        verdicts = Judge.judge(world, new Timeline(world, budget), budget);
        for (MethodRef method : world.unliftable()) {
          skipped.add(
              new Skipped(
                  Skipped.Kind.METHOD, method.toString(), "its bytecode could not be translated"));
        }
        shortfall = precision.description;
        break;
      } catch (Budget.ExhaustedException | StackOverflowError e) {
        // The next precision is tried.
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {

        shortfall = "it was not checked because of an internal error: " + describe(e);
        break;
      }
    }
    if (!shortfall.isEmpty()) {
      skipped.add(new Skipped(Skipped.Kind.ROOT, root.name(), shortfall));
    }
    List<String> consulted = List.copyOf(view.consulted());
    return new RootResult(
        verdicts.findings(),
        verdicts.usages(),
        skipped,
        consulted,
        RootResult.digest(consulted, program.hierarchy()));
  }

  private static List<Precision> precisions(Root root) {
    String passed = "it passed its work budget, so calls were followed only ";
    return List.of(
        new Precision(root.reach(), true, ""),
        new Precision(1, false, passed + "into the classes that it uses directly"),
        new Precision(0, false, passed + "within its own class and those inside it"),
        new Precision(-1, false, passed + "into its private methods"));
  }

  /** Enough to find the fault from a user's report. */
  private static String describe(RuntimeException e) {
    return e.getStackTrace().length == 0 ? e.toString() : e + " at " + e.getStackTrace()[0];
  }
}
