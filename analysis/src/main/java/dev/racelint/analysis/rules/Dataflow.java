package dev.racelint.analysis.rules;

import dev.racelint.analysis.ir.Block;
import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Loop;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.order.Slicer;
import dev.racelint.analysis.order.Source;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers the rules' questions about how accesses to one location depend on each other. */
final class Dataflow {
  private static final int LARGEST_GETTER = 12;
  private static final int MOST_GETTERS = 8;

  private final Map<Body, ControlDependence> dependences = new HashMap<>();
  private final Map<Key, List<Source>> slices = new HashMap<>();
  private final Map<SharedAccess, List<Source>> checks = new HashMap<>();

  /** The reads of the location whose outcome decides whether the access happens. */
  List<SharedAccess> checksBefore(SharedAccess access, Location location) {
    return readsAmong(testedBefore(access), access, location);
  }

  /** How many tests of the location decide whether the access happens. */
  long countChecks(SharedAccess access, Location location) {
    return testedBefore(access).stream()
        .filter(source -> !location.readsAt(source).isEmpty())
        .count();
  }

  /** The reads of the location that the written value is computed from. */
  List<SharedAccess> inputsOf(SharedAccess write, Location location) {
    List<Source> sources = new ArrayList<>();
    if (write.insn() instanceof Insn.Store store) {
      sources.addAll(Slicer.across(write.node(), store.value));
    } else if (write.node().body().params().size() > 1) {
      List<Insn.Param> params = write.node().body().params();
      sources.addAll(Slicer.across(write.node(), params.get(params.size() - 1)));
    }
    return readsAmong(sources, write, location);
  }

  /** The sources of every test that decides whether the access happens, in callers too. */
  List<Source> testedBefore(SharedAccess access) {
    return checks.computeIfAbsent(
        access,
        unused -> {
          List<Source> sources = new ArrayList<>();
          for (SharedAccess.Frame frame = access.frame(); frame != null; frame = frame.caller()) {
            Node node = frame.node();
            if (node.body().blocks().size() > 1) {
              sources.addAll(controlling(node, frame.insn().block()));
            }
          }
          return sources;
        });
  }

  /** Whether a loop keeps reading this to decide whether to stop, and does not write it itself. */
  boolean isPolled(SharedAccess read, Location location) {
    return read.insn() instanceof Insn.Load
        && polls(read.node(), read.insn(), read, location, new HashSet<>());
  }

  private boolean polls(Node node, Insn at, SharedAccess read, Location location, Set<Node> seen) {
    for (Loop loop : node.body().blockOf(at).loops()) {
      for (Block block : node.body().blocks()) {
        Insn.Branch branch = block.branch();
        if (branch != null
            && loop.contains(block.index())
            && block.successors().stream().anyMatch(next -> !loop.contains(next.index()))
            && !advances(branch.left, loop)
            && !advances(branch.right, loop)
            && tested(node, branch).stream()
                .anyMatch(
                    source ->
                        location.readsAt(source).contains(read) && isTestedItself(source, read))
            && !advances(read.node().equals(node) ? read.base() : null, loop)
            && !writesIn(node, loop, location)) {
          return true;
        }
      }
    }
    boolean getter =
        !node.body().returned().isEmpty() && node.body().blocks().size() <= LARGEST_GETTER;
    return getter
        && seen.size() < MOST_GETTERS
        && seen.add(node)
        && node.callers().stream()
            .anyMatch(edge -> polls(edge.caller(), edge.site(), read, location, seen));
  }

  /** A counter or cursor, which ends the loop by itself. */
  private static boolean advances(@Nullable Insn value, Loop loop) {
    return value instanceof Insn.Phi phi
        && phi.block() == loop.header().index()
        && phi.inputs.stream()
            .anyMatch(
                input ->
                    input instanceof Insn.Compute
                        || (input instanceof Insn.Load next && next.base == phi)
                        || (input instanceof Insn.Call step && step.args.contains(phi)));
  }

  private static boolean writesIn(Node node, Loop loop, Location location) {
    for (SharedAccess access : location.accesses()) {
      boolean counts =
          access.insn() instanceof Insn.Store store && !(store.value instanceof Insn.Constant);
      for (SharedAccess.Frame frame = access.frame();
          counts && frame != null;
          frame = frame.caller()) {
        if (frame.node().equals(node) && loop.contains(frame.insn().block())) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Source> controlling(Node node, int block) {
    Key key = new Key(node, block);
    List<Source> sources = slices.get(key);
    if (sources == null) {
      sources = new ArrayList<>();
      for (Insn.Branch branch :
          dependences.computeIfAbsent(node.body(), ControlDependence::new).controlling(block)) {
        sources.addAll(testedAcross(node, branch));
      }
      slices.put(key, sources);
    }
    return sources;
  }

  private List<Source> tested(Node node, Insn.Branch branch) {
    return slices.computeIfAbsent(new Key(node, branch), unused -> Slicer.tested(node, branch));
  }

  /** Of the reads that are sources, those made on the way to the access, or else any. */
  private static List<SharedAccess> readsAmong(
      List<Source> sources, SharedAccess access, Location location) {
    List<SharedAccess> reads = new ArrayList<>(0);
    for (Source source : sources) {
      List<SharedAccess> matches = location.readsAt(source);
      int before = reads.size();
      for (SharedAccess read : matches) {
        if (read.start().node().equals(access.start().node())) {
          reads.add(read);
        }
      }
      if (reads.size() == before) {
        reads.addAll(matches);
      }
    }
    return reads;
  }

  /** A helper may test what its caller read. */
  private List<Source> testedAcross(Node node, Insn.Branch branch) {
    List<Source> sources = new ArrayList<>();
    for (Source source : tested(node, branch)) {
      sources.addAll(
          source.insn() instanceof Insn.Param
              ? Slicer.across(source.node(), source.insn())
              : List.of(source));
    }
    return sources;
  }

  /** An object that is only passed to the call whose result is tested is not what is waited for. */
  private static boolean isTestedItself(Source source, SharedAccess read) {
    return source.exact()
        || Types.trackedType(read.cell().descriptor()) == null
        || read.node().body().values().stream()
            .anyMatch(
                insn ->
                    insn instanceof Insn.Branch branch
                        && (branch.left == read.insn() || branch.right == read.insn()));
  }
}
