package dev.racelint.agent.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScopeTest {
  @Test
  void theLongestNameDecides() {
    Scope scope = new Scope(List.of("a.b.*", "a.b.c.Kept"), List.of("a.b.c"), null);

    assertThat(List.of("a/b/X", "a/b/cd/X", "a/b/c/Kept$Inner")).allMatch(scope::watches);
    assertThat(List.of("a/bc/X", "a/b/c/X", "a/b/c/KeptNot", "z/X")).noneMatch(scope::watches);
  }

  @Test
  void toolingIsWatchedOnlyOnRequest() {
    assertThat(new Scope(List.of(), List.of(), null).watches("org/junit/Test")).isFalse();
    assertThat(new Scope(List.of("org.junit"), List.of(), null).watches("org/junit/Test")).isTrue();
  }
}
