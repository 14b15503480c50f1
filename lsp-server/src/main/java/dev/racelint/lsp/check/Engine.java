package dev.racelint.lsp.check;

import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Checker;

/** Checks one project again and again: a {@link Checker}, or in tests one that fails on cue. */
@FunctionalInterface
public interface Engine {
  CheckResult check(CheckRequest request);

  static Engine create() {
    return new Checker()::check;
  }
}
