package dev.racelint.workspace.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MissingDependenciesTest {
  private static final String IMPORTS =
      "import java.io.*; import java.util.*; import x.Lib; import x.Base; import x.Api; import x.Failure; import static x.Util.help; ";

  /** Shared, since opening the JDK takes longer than these sources. */
  private static final Compilation COMPILATION = new Compilation();

  @Test
  void aControllerKeepsItsAnnotationsCallsAndLines() {
    List<String> code =
        listing(
            """
            package shop;
            import java.util.*;
            import org.slf4j.Logger;
            import org.slf4j.LoggerFactory;
            import web.http.ResponseEntity;
            import web.bind.*;
            import web.context.*;
            @RestController @Scope(Scopes.SCOPE_PROTOTYPE)
            public class Cart {
              private static final Logger log = LoggerFactory.getLogger(Cart.class);
              @javax.annotation.concurrent.GuardedBy("this") final Map<String, Item> items = new HashMap<>();
              @PostMapping(path = {"/a", "/b"}, method = Method.POST, order = 3)
              public ResponseEntity<List<Item>> add(@RequestBody Item item) {
                log.info("adding {}",
                    item.getName());
                items.put(item.getName(), item);
                return ResponseEntity.status(200).body(new ArrayList<>(items.values()));
              }
            }
            """);

    assertThat(code)
        .noneMatch(MissingDependenciesTest::isLoss)
        .contains(
            "@Lweb/bind/RestController;",
            "@Lweb/context/RestController;",
            "@value=scope_prototype",
            "@Ljavax/annotation/concurrent/GuardedBy;",
            "@value=this",
            "16 read shop/Cart.items",
            "16 call java/util/Map.put",
            "17 call web/http/ResponseEntity.status");
    assertThat(code).anyMatch(line -> line.endsWith("call org/slf4j/Logger.info"));
  }

  @Test
  void aServletKeepsItsSupertypes() {
    List<String> code =
        listing(
            """
            import javax.servlet.*;
            import javax.servlet.http.*;
            public class Hits extends HttpServlet implements Filter {
              int hits;
              @Override protected void doGet(HttpServletRequest in, HttpServletResponse out) throws ServletException {
                super.doGet(in, out);
                try { out.getWriter().println(++hits); } catch (java.io.IOException e) { log(e.getMessage()); }
              }
            }
            """);

    assertThat(code)
        .noneMatch(MissingDependenciesTest::isLoss)
        .contains(
            "class Hits javax/servlet/http/HttpServlet [javax/servlet/Filter]",
            "7 write Hits.hits",
            "6 call javax/servlet/http/HttpServlet.doGet");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (!lib.ok() && lib.size() > 2 * lib.max) n++;",
        "for (String s : lib.names()) n += s.length(); for (int i : lib.numbers) n += i; for (var v : lib) v.go();",
        "lib.each(x -> n++); lib.map((a, b) -> { return a.plus(b); }); lib.run(this::toString); lib.run(lib::go);",
        "Api api = x -> n++; Runnable r = lib::go; new Lib(() -> n++).go();",
        "try (Lib open = lib.open()) { n++; } catch (Failure | IllegalStateException e) { throw lib.wrap(e); }",
        "try { n++; } catch (RuntimeException e) { n--; } catch (Failure e) { throw e; }",
        "switch (lib.kind()) { case ONE: n++; break; case TWO: default: }",
        "n = switch (lib) { case ONE, TWO -> 1; case THREE -> 2; };",
        "Set<Lib> s = EnumSet.noneOf(Lib.class); EnumSet<Lib> t = null; n++;",
        "Runnable r = () -> new Api() { @Override public void on() { n++; } };",
        "Closeable c = lib; Api api = this; n = new StringBuilder().append(lib.name()).length();",
        "lib.field = n++; lib.count += 2; lib.count++; Lib.SHARED.next.go(lib.array[n], lib.get()[0]);",
        "synchronized (inherited) { n = help(inheritedCall(1)); }",
        "Lib.Builder<String> b = new Lib.Builder<>(); n = b.add(Lib.Mode.FAST).build(); Lib.URL u;",
        "new Api() { @Override public void on(int e) { n++; other(); } }; new Base(1) {};",
        "var v = lib.get(); n = v.size() + 1; if (v == null || v.flag) n = -v;",
        "List<String> s = List.of(lib).stream().map(Lib::name).filter(x -> x.isEmpty()).toList(); n++;",
        "com.acme.Deep<String> d = com.acme.Deep.make(); n++; String t = \"a\" + lib.x() + lib.y();",
        "long t = lib.time() - System.nanoTime(); n = lib.ok() ? lib.a() : 0; int[] a = new int[lib.size()];"
      })
  void usesOfMissingMembersCompile(String body) {
    List<String> code =
        listing(
            IMPORTS + "class A extends Base<String> { int n; void m(Lib lib) { " + body + " } }");

    assertThat(code).noneMatch(MissingDependenciesTest::isLoss).contains("1 write A.n");
  }

  @Test
  void membersImportedFromTheJdkAreNotMissing() {
    List<SourceClasses> files =
        COMPILATION.compile(
            List.of(
                "import static java.lang.Math.*; import java.util.Map.Entry; import static java.util.Objects.hash; class A { Entry<A, A> e; int n = max(1, hash()); }"));

    assertThat(files.get(0).missingTypes()).isEmpty();
    assertThat(files.get(0).errors()).isEmpty();
  }

  @Test
  void aMissingSuperclassMayImplementAnything() {
    List<String> code =
        listing(
            IMPORTS
                + "class A extends Base implements Comparable<A>, Runnable { A() { super(help()); } }",
            "class B { int n = new A().inherited(); }");

    assertThat(code).noneMatch(MissingDependenciesTest::isLoss).contains("1 call A.inherited");
  }

  @Test
  void lombokCodeKeepsItsLocks() {
    List<String> code =
        listing(
            """
            import lombok.*;
            import lombok.extern.slf4j.Slf4j;
            @Slf4j @Data @RequiredArgsConstructor
            class A {
              private final String name;
              int n;
              @Synchronized @SneakyThrows void add() { val old = n; n = old + 1; log.info(getName()); Thread.sleep(1); }
            }
            """,
            "class B { String s = new A(\"x\").getName(); }");

    assertThat(code)
        .noneMatch(MissingDependenciesTest::isLoss)
        .contains("synchronized add", "7 write A.n");
  }

  @Test
  void whatCannotBeRepairedIsLeftOutAndNamed() {
    List<String> code =
        listing(
            IMPORTS
                + "class A { int n;\n void lost(Lib lib) { n++; lib.new Inner().go(lib.new Inner() {}, (int i) -> 1); }\n void kept() { n++; } }");

    assertThat(code.stream().filter(MissingDependenciesTest::isLoss))
        .containsExactly("skipped A.lost");
    assertThat(code).contains("3 write A.n").doesNotContain("2 write A.n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int i = \"text\";|incompatible types",
        "cuont++;|cannot find symbol: variable cuont",
        "\"text\".size();|cannot find symbol: method size()",
        "int i; n = i;|variable i might not have been initialized",
        "n++|';' expected"
      })
  void faultsOfTheSourceStayErrors(String fault, String cause) {
    List<String> code =
        listing(IMPORTS + "class A { int n; void m(Lib lib) { lib.go();\n" + fault + "\n} }");

    assertThat(code.stream().filter(MissingDependenciesTest::isLoss))
        .singleElement()
        .asString()
        .contains("A.java:2: does not compile: " + cause);
  }

  @Test
  void anUnknownTypeIsAFaultWhereNothingIsMissing() {
    assertThat(listing("class A { Strng s; }"))
        .anyMatch(line -> line.endsWith("cannot find symbol: class Strng"));
  }

  @Test
  void usersOfABrokenFileStillCompile() {
    List<String> code =
        listing(
            "package p; public class A { public static class In { int }",
            "package p; class B extends A { int n; void m() { n = new A.In().size() + size(); } }",
            "package q; import p.A; class C { int n = A.size(); }",
            "package q; import p.*; class D { int n = A.size(); }");

    assertThat(code.stream().filter(MissingDependenciesTest::isLoss))
        .singleElement()
        .asString()
        .contains("A.java:1");
    assertThat(code).contains("1 write p/B.n", "1 write q/C.n", "1 write q/D.n");
  }

  private static boolean isLoss(String line) {
    return line.startsWith("error ") || line.startsWith("skipped ");
  }

  private static List<String> listing(String... sources) {
    return Compilation.listing(COMPILATION.compile(List.of(sources)));
  }
}
