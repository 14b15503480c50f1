package dev.racelint.workspace.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.FieldName;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeFinderTest {
  /** The expected range is between guillemets, and a pilcrow starts a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "this.«count»++;|1|true|",
        "«count» = count + 1;|1|true|",
        "count = «count» + 1;|1|false|",
        "this.«count» = count;|1|true|",
        "log(count, this.«count»);|1|false|",
        "x = count + ++a.b().«count»;|1|true|",
        "if (count > 0) «count» >>= 1;|1|true|",
        "log(\"count\", count(), /* count */ «count»);|1|false|",
        "int count = other.«count»;|1|false|",
        "void set(int count) { a.«count» = count; }|1|true|",
        "int «count» = 0;|1|true|",
        "«count» =¶  compute(1,¶  2);|2|true|",
        "x = a¶  + «count»;|1|false|",
        "count = 0;¶x = a +¶ «count»;¶y = count;|2|false|",
        "x = count[0]; «count»[i + 1] = 2;|1|true|",
        "«copy»[i] = other[i];|1|true|",
        "copy[i] = «other»[i];|1|false|",
        "count.get(k); «count».put(k, v);|1|true|put",
        "«local».put(k, v);|1|true|put",
        "this.«getMap»().put(k, v);|1|true|put",
        "«count»¶  .put(k, v);|2|true|put",
        "for (String s : «count») {}|1|false|iterator",
        "for (String s : «local») {}|1|false|iterator",
        "\t«doSomething();» // unrelated|1|true|"
      })
  void findsTheAccess(String marked, int line, boolean write, String operation) {
    String text = marked.replace("¶", "\r\n");
    SourceRange range =
        source(text.replaceAll("[«»]", "")).ranges().access(line, "count", write, operation);

    assertThat(range.startOffset()).isEqualTo(text.indexOf('«'));
    assertThat(range.endOffset()).isEqualTo(text.indexOf('»') - 1);
  }

  @Test
  void columnsAreUtf16UnitsOnAnyLineEnd() {
    SourceRange range =
        source("a;\rb;\r\nc;\n\ts = \"\"\"\n count \"\"\" + \"\uD83D\uDE00\";\tcount++;")
            .ranges()
            .access(5, "count", true, null);

    assertThat(List.of(range.startLine(), range.startColumn(), range.endLine(), range.endColumn()))
        .containsExactly(5, 20, 5, 25);
  }

  @Test
  void aLineOutsideTheFileHasNoRange() {
    assertThat(source("count++;").ranges().access(0, "count", true, null)).isNull();
    assertThat(source("count++;").ranges().access(9, "count", true, null)).isNull();
  }

  @Test
  void fieldsAreFoundInEveryKindOfDeclaration() {
    Source source =
        source(
            """
            @A(x = B.class) class C<T extends Map<K, V>> {
              Map<K, List<V>> a = new HashMap<K, List<V>>(), b[] = {}, c;
              <U> void m(int d) { int e = f < g ? 1 : 2; class L { int h; } }
              enum E { X(1) { int i; }, Y; int j; }
              record R(@A int k, Map<K, V> l) { static int m; }
            }
            """);

    for (String field :
        List.of(
            "C.a", "C.b", "C.c", "C$1L.h", "C$E$1.i", "C$E.Y", "C$E.j", "C$R.k", "C$R.l",
            "C$R.m")) {
      assertThat(field(source, field)).as(field).isPresent();
    }
    for (String other : List.of("C.d", "C.e", "C.h", "C.List", "C.m")) {
      assertThat(field(source, other)).as(other).isEmpty();
    }
  }

  @Test
  void anyTextCanBeSearched() {
    String[] parts =
        "class enum record new count @ SuppressWarnings ( ) { } [ ] < > , ; = . \" ' /* \\ \n ++"
            .split(" ", -1);
    Random random = new Random(5);
    for (int i = 0; i < 2000; i++) {
      Source source =
          source(
              random
                  .ints(25, 0, parts.length)
                  .mapToObj(at -> parts[at])
                  .collect(Collectors.joining(" ")));
      assertThat(source.ranges().access(1, "count", true, null).endOffset())
          .isLessThanOrEqualTo(source.text().length());
      assertThat(source.outline().around(5)).allMatch(declared -> declared.start() <= 5);
      assertThat(source.summary().types()).doesNotContain("");
    }
  }

  private static Optional<Declaration> field(Source source, String name) {
    return source
        .outline()
        .field(
            new FieldName(
                name.substring(0, name.indexOf('.')), name.substring(name.indexOf('.') + 1)),
            0);
  }

  private static Source source(String text) {
    return new Source(Path.of("C.java"), null, text.getBytes(StandardCharsets.UTF_8), null);
  }
}
