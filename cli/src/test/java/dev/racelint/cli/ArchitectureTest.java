package dev.racelint.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.racelint.fixtures.Tools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds what each module must not know. */
class ArchitectureTest {
  private static final String API = "dev.racelint.api..";
  private static final String WORKSPACE = "dev.racelint.workspace..";
  private static final String SARIF = "dev.racelint.sarif..";
  private static final String LSP = "dev.racelint.lsp..";
  private static final String CLI = "dev.racelint.cli..";
  private static final String AGENT = "dev.racelint.agent..";

  private static final String[] ANALYSIS_LIBRARIES = {"sootup..", "com.ibm.wala.."};
  private static final String LSP4J = "org.eclipse.lsp4j..";
  private static final String SARIF_SDK = "com.contrastsecurity..";
  private static final String PICOCLI = "picocli..";

  @BeforeAll
  static void skipLibraries() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
  }

  @Test
  void theAnalysisKnowsNoEditorReportTerminalOrGit() {
    JavaClasses analysis = module("analysis");

    avoids(WORKSPACE, SARIF, LSP, CLI, AGENT, LSP4J, SARIF_SDK, PICOCLI).check(analysis);
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class, Process.class, java.io.Console.class)
        .check(analysis);
  }

  @Test
  void theWorkspaceKnowsOnlyTheApi() {
    check("workspace", knowsOnly(API, WORKSPACE), avoids(LSP4J, SARIF_SDK, PICOCLI));
  }

  @Test
  void sarifKnowsOnlyFindings() {
    check("sarif", knowsOnly(API, WORKSPACE, SARIF), avoids(LSP4J, PICOCLI));
  }

  @Test
  void theLanguageServerKnowsOnlyFindings() {
    check("lsp-server", knowsOnly(API, WORKSPACE, LSP), avoids(SARIF_SDK, PICOCLI));
  }

  @Test
  void theCommandLineKnowsNoProtocolTypes() {
    check("cli", knowsOnly(API, WORKSPACE, SARIF, LSP, AGENT, CLI), avoids(LSP4J, SARIF_SDK));
  }

  @Test
  void theAgentKnowsNothingOfTheStaticAnalysis() {
    check("agent", knowsOnly(AGENT), avoids(LSP4J, SARIF_SDK, PICOCLI));
  }

  /** No module but the analysis knows its libraries. */
  private static void check(String module, ArchRule ownCode, ArchRule libraries) {
    JavaClasses classes = module(module);
    ownCode.check(classes);
    libraries.check(classes);
    avoids(ANALYSIS_LIBRARIES).check(classes);
  }

  private static ArchRule knowsOnly(String... packages) {
    return noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.racelint..").and(not(resideInAnyPackage(packages))));
  }

  private static ArchRule avoids(String... packages) {
    return noClasses().should().dependOnClassesThat().resideInAnyPackage(packages);
  }

  private static JavaClasses module(String name) {
    return new ClassFileImporter().importPath(Tools.CHECKOUT.resolve(name + "/target/classes"));
  }
}
