package dev.racelint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.racelint.fixtures.Tools;
import dev.racelint.fixtures.Tools.Outcome;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/** Runs the check step of action.yml as GitHub's runner would. */
class ActionIT {
  private static final Pattern INPUT = Pattern.compile("\\$\\{\\{ inputs\\.([\\w-]+) }}");

  private final Properties outputs = new Properties();
  private Project project;
  private JsonNode action;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    Tools.require("bash");
    action = yaml("action.yml");
    project = Project.in(folder);
    project.write("my src/shop/Till.java", Project.racy("Till"));
  }

  @Test
  void byDefaultItLeavesALogAndTheVerdictToTheLaterSteps() throws IOException {
    step(Map.of()).expect(0);

    assertThat(outputs.getProperty("status")).isEqualTo("1");
    assertThat(Path.of(outputs.getProperty("sarif-file"))).content().contains("shop.Till.count");
  }

  @Test
  void inputsStayTextAndAFailedCheckIsNotUploaded() throws IOException {
    Outcome outcome =
        step(
            Map.of(
                "format", "github",
                "paths", "my src\n$(touch injected)\n",
                "args", "--no-cache --min-confidence high"));

    assertThat(outcome.expect(2).out()).contains("::error file=", "Till.java,line=7");
    assertThat(project.root().resolve("injected")).doesNotExist();
    assertThat(outputs).doesNotContainKey("sarif-file");
  }

  @Test
  void noScriptInterpolatesAndTheExampleMayUpload() throws IOException {
    assertThat(action.findValuesAsText("run")).hasSize(2).noneMatch(run -> run.contains("${{"));
    assertThat(yaml("docs/examples/racelint.yml").at("/permissions/security-events").asText())
        .isEqualTo("write");
  }

  private Outcome step(Map<String, String> inputs) throws IOException {
    JsonNode step = action.at("/runs/steps/0");
    Map<String, String> variables = new HashMap<>();
    for (Map.Entry<String, JsonNode> variable : step.get("env").properties()) {
      String value = variable.getValue().asText();
      Matcher input = INPUT.matcher(value);
      if (input.matches()) {
        String byDefault = action.get("inputs").get(input.group(1)).get("default").asText();
        value = inputs.getOrDefault(input.group(1), byDefault);
      }
      variables.put(variable.getKey(), value);
    }
    Path output = project.write("../output", "");
    variables.put("GITHUB_OUTPUT", output.toString());
    variables.put("GITHUB_ACTION_PATH", Path.of("target/racelint/bin").toAbsolutePath().toString());
    variables.put("RUNNER_TEMP", project.root().getParent().toString());
    variables.put("RACELINT_CACHE_DIR", project.cache().toString());
    Path script = project.write("../step.sh", step.get("run").asText());

    Outcome outcome = Tools.run(project.root(), variables, "bash", "-eo", "pipefail", script);
    try (Reader reader = Files.newBufferedReader(output)) {
      outputs.load(reader);
    }
    return outcome;
  }

  private static JsonNode yaml(String name) throws IOException {
    Object document = new Yaml().load(Files.readString(Tools.CHECKOUT.resolve(name)));
    return new ObjectMapper().valueToTree(document);
  }
}
