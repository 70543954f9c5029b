package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import majorant.io.internal.json.Json;
import majorant.verify.engine.protocol.Processes;
import majorant.verify.fault.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check --save} and {@code --replay}. */
@DisabledOnOs(OS.WINDOWS)
class ReplayTest {
  @TempDir Path folder;

  private Path saved(String command, String id) {
    Invocation.of(
            "check",
            "--impl",
            command,
            "--only",
            id,
            "--tier",
            "ordinary",
            "--save",
            folder.toString())
        .exits(1);
    return folder.resolve(id + ".json");
  }

  @ParameterizedTest
  @CsvSource({
    "direction/last-row-dropped, direction.iterates",
    "center/cached-without-r, center.value",
    "solve/gap-ignored, solve.gap"
  })
  void aSavedCounterexampleFailsAgainAndPassesOnceMended(String fault, String id)
      throws IOException {
    String command = Processes.javaCommand(Fault.class, fault);
    String file = saved(command, id).toString();
    JsonNode saved = Json.parse(Files.readString(Path.of(file)));
    Path log = folder.resolve("requests");

    JsonNode again =
        Invocation.of(
                "check",
                "--impl",
                "tee " + log + " | " + command,
                "--replay",
                file,
                "--only",
                id,
                "--json")
            .exits(1)
            .json();

    assertThat(again.at("/checks/0/counterexample/why")).isEqualTo(saved.get("why"));
    assertThat(Files.readAllLines(log)).hasSize(2 + saved.path("before").size());
    Invocation.of("check", "--replay", file).exits(0);
  }

  @Test
  void savingReplacesNothing() throws IOException {
    Path mine = Files.writeString(folder.resolve("step.descends.json"), "mine");
    Set<Set<String>> listings = new HashSet<>();
    for (int run = 0; run < 2; run++) {
      Invocation.of(
              "check",
              "--builtin",
              "printed",
              "--only",
              "step.descends",
              "--save",
              folder.toString())
          .exits(1);
      listings.add(Set.of(folder.toFile().list()));
    }
    assertThat(mine).hasContent("mine");
    assertThat(listings).hasSize(1);
    Invocation.of(
            "check",
            "--builtin",
            "printed",
            "--replay",
            folder.resolve("step.descends-2.json").toString())
        .exits(1);
  }

  @Test
  void aCounterexampleOfThisReleaseStillReplays() {
    String file = "verification/test/resources/stored/1.1/counterexample.json";

    Invocation.of("check", "--builtin", "printed", "--replay", file).exits(1);
    Invocation.of("check", "--replay", file).exits(0);
  }

  @Test
  void anEditedProblemAccusesNobody() throws IOException {
    ObjectNode edited =
        (ObjectNode)
            Json.parse(
                Files.readString(
                    Path.of("verification/test/resources/stored/1.1/counterexample.json")));
    ((ArrayNode) edited.at("/request/r")).set(0, 77.0);
    Path file = Files.writeString(folder.resolve("edited.json"), Json.write(edited));

    assertThat(Invocation.of("check", "--replay", file.toString()).exits(2).err())
        .contains("does not fit the request");
  }

  @Test
  void anotherFileIsRefusedByName() {
    assertThat(Invocation.of("check", "--replay", "examples/diet.mps").exits(2).err())
        .contains("diet.mps", "check --save");
  }
}
