package dev.racelint.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HappensBeforeTest {
  /** Has the JVM verify the JDK's rewritten classes too. */
  private static final String VERIFY = "-Xverify:all";

  private static Jvm jvm(int version) {
    return version == 25 ? Jvm.java25() : Jvm.CURRENT;
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void everyEdgeOrders(int version) throws Exception {
    Jvm.Outcome run =
        jvm(version).java(VERIFY, Jvm.agent(""), "-cp", Programs.CLASS_PATH, "Ordered");

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("done");
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void nothingElseOrders(int version) throws Exception {
    Jvm.Outcome run = jvm(version).java(Jvm.agent(""), "-cp", Programs.CLASS_PATH, "Unordered");

    assertThat(run.fields()).hasSizeGreaterThan(20).isEqualTo(Programs.racyFields("Unordered"));
    assertThat(run.out()).contains("done");
  }

  @Test
  void followsVirtualThreads(@TempDir Path classes) throws Exception {
    Jvm jvm = Jvm.java25();
    String sources = Programs.SOURCES.toString();
    Jvm.Outcome compiled =
        jvm.javac(
            "--enable-preview",
            "--release",
            "25",
            "-sourcepath",
            sources,
            "-d",
            classes.toString(),
            sources + "/Virtual.java");
    assertThat(compiled.status()).as(compiled.err()).isZero();

    Jvm.Outcome run =
        jvm.java(VERIFY, "--enable-preview", Jvm.agent(""), "-cp", classes.toString(), "Virtual");

    assertThat(run.fields()).as(run.err()).isEqualTo(Programs.racyFields("Virtual"));
    assertThat(run.out()).contains("done");
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void theProgramSeesNoChange(int version) throws Exception {
    Jvm.Outcome plain = jvm(version).java("-cp", Programs.CLASS_PATH, "Mirror");
    Jvm.Outcome watched = jvm(version).java(Jvm.agent(""), "-cp", Programs.CLASS_PATH, "Mirror");

    assertThat(plain.status()).as(plain.err()).isZero();
    assertThat(watched).isEqualTo(plain);
  }

  @Test
  void shadowStateDiesWithItsObject() throws Exception {
    Jvm.Outcome run =
        Jvm.CURRENT.java("-Xmx64m", Jvm.agent(""), "-cp", Programs.CLASS_PATH, "Churn");

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("done");
  }
}
