package dev.racelint.workspace.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.workspace.io.Hashes;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IncrementalCompileTest {
  /** The versions of each file. An empty one stands for a deleted file. */
  private static final List<List<String>> VERSIONS =
      List.of(
          List.of(
              "class A { static final int K = 1; int get() { return 1; } }",
              "class A { static final int K = 1; int get() { return 2; } }",
              "class A { static final int K = 2; int get() { return 1; } }",
              "class A { static final int K = 1; long get() { return 1; } }",
              "class A { static final int K = 1; int get() { return 1; } void unused() {} }",
              "class A { int }",
              ""),
          List.of(
              "class B extends A { static final int L = A.K + 1; }",
              "class B extends A { static final int L = 7; int get() { return 3; } }",
              "class B { static final int L = 7; }"),
          List.of(
              "class C { B b() { return null; } int m = B.L; void put(long v) {} }",
              "class C { B b() { return null; } void put(long v) {} void put(int v) {} }"),
          List.of(
              "class D { void m(C c) { c.put(c.b().get()); } }",
              "import x.Lib; class D { void m(C c, Lib lib) { lib.go(c.b().get()); } }"),
          List.of(
              "class E { Object o = new String(); }",
              "import x.Lib; class E extends Lib { Object o = new String(); }"),
          List.of("", "class String {}"),
          List.of("", "package x; public class Lib { public void go(long v) {} }"));

  @Test
  void anEditCompilesOnlyWhatItTouches() {
    Compilation compilation = new Compilation();
    int[] choice = new int[VERSIONS.size()];
    compilation.compile(texts(choice));

    assertThat(filesCompiledFor(compilation, 1)).as("a body").isEqualTo(1);
    assertThat(filesCompiledFor(compilation, 4)).as("a method that nobody names").isEqualTo(1);
    assertThat(filesCompiledFor(compilation, 2)).as("a constant: A, B and C").isEqualTo(3);
    assertThat(filesCompiledFor(compilation, 0)).as("back to the start").isZero();
    assertThat(filesCompiledFor(compilation, 3)).as("a signature: A and D").isEqualTo(2);
  }

  @Test
  void randomEditsGiveWhatAFreshCompileGives() {
    Random random = new Random(11);
    Compilation incremental = new Compilation();
    int[] choice = new int[VERSIONS.size()];
    for (int step = 0; step < Integer.getInteger("racelint.edits", 60); step++) {
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int file = random.nextInt(choice.length);
        choice[file] = random.nextInt(VERSIONS.get(file).size());
      }
      List<SourceClasses> actual = incremental.compile(texts(choice));
      List<SourceClasses> expected = new Compilation().compile(texts(choice));

      assertThat(Compilation.listing(actual))
          .as("%s", texts(choice))
          .isEqualTo(Compilation.listing(expected));
      assertThat(hashes(actual)).as("%s", texts(choice)).isEqualTo(hashes(expected));
    }
  }

  private static int filesCompiledFor(Compilation compilation, int versionOfA) {
    int[] choice = new int[VERSIONS.size()];
    choice[0] = versionOfA;
    int before = compilation.compiler.compiledFiles();
    compilation.compile(texts(choice));
    return compilation.compiler.compiledFiles() - before;
  }

  private static List<String> texts(int[] choice) {
    return IntStream.range(0, choice.length)
        .mapToObj(file -> VERSIONS.get(file).get(choice[file]))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private static List<Long> hashes(List<SourceClasses> files) {
    return files.stream()
        .flatMap(file -> file.classes().stream())
        .map(type -> Hashes.of(type.bytes()))
        .toList();
  }
}
