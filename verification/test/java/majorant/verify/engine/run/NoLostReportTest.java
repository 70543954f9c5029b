package majorant.verify.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.io.internal.json.Json;
import majorant.step.Rule;
import majorant.verify.Runs;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.CaseCache;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.output.CaseFiles;
import majorant.verify.engine.output.CheckPage;
import majorant.verify.engine.output.CheckSummary;
import majorant.verify.engine.output.JunitXml;
import majorant.verify.engine.protocol.DeclaredImplementation;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.engine.report.Folder;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.fault.Fault;
import majorant.verify.method.builtin.Reference;
import majorant.verify.method.judge.SeriesCase;
import majorant.verify.method.judge.Sources;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that an implementation does, and no error of our own, costs a run its findings. */
class NoLostReportTest {
  @TempDir Path folder;

  private static Plan plan(int tries, Tier... tiers) {
    return new Plan(Set.of(tiers), Build.SEED, tries, KnownFailures.NONE);
  }

  @Test
  void badBehaviourAtRandomRequestsIsReported() throws IOException {
    survives(Build.SEED, 8, Tier.ORDINARY);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void likewiseOnBothTiers(long offset) throws IOException {
    survives(Build.SEED + offset, 30, Tier.values());
  }

  private void survives(long seed, int tries, Tier... tiers) throws IOException {
    Saboteur saboteur = new Saboteur(seed, 0.25);
    List<Outcome> outcomes = Runs.of(() -> saboteur, check -> true, plan(tries, tiers));
    CheckSummary summary = new CheckSummary(saboteur.hello(), Build.SEED, outcomes, Outcome::id);
    List<Finding> findings = outcomes.stream().flatMap(it -> it.findings().stream()).toList();
    assertThat(findings).extracting(Finding::severity).contains(Severity.values());
    assertThat(findings).allMatch(found -> saboteur.hasSpoilt(found.example().reply()));
    assertThat(summary.table()).contains("FAILED");
    assertThat(summary.json().findValues("severity")).hasSizeGreaterThan(findings.size());
    assertThat(JunitXml.of(summary)).contains("<failure");
    assertThat(Folder.create(folder, List.of(Folder.PAGE)).write(CheckPage.of(summary)))
        .isNotEmptyFile();
    OwnErrors errors = new OwnErrors();
    List<Path> files = CaseFiles.write(summary, folder.resolve("saved"), errors);
    for (Path file : files.stream().filter(it -> it.toString().endsWith(".json")).toList()) {
      SavedCase saved = SavedCase.read(file, Checks.ALL);
      assertThat(
              saved.replay(
                  new Reference(Rule.SHARP), List.of(saved.check()), KnownFailures.NONE, errors))
          .as(file.toString())
          .noneMatch(outcome -> outcome.verdict().isFinding());
    }
    errors.requireNone();
  }

  /** Puts each bad value in each field of a right reply, and in the first and every entry. */
  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void noBadValueBreaksAProperty(Operation operation) {
    Hello hello = Hello.of(new Reference(Rule.SHARP));
    Set<String> errors = new TreeSet<>();
    for (CheckEntry check : Checks.ALL.only(it -> it.operation() == operation).checks()) {
      check.source().draws(hello, Tier.ORDINARY).stream()
          .flatMap(draws -> Runs.CASES.first(30, draws, Build.SEED, Tier.ORDINARY))
          .filter(input -> input.request().toString().length() < 700)
          .forEach(
              input -> {
                for (Reply reply :
                    spoilt(Responder.of(new Reference(Rule.SHARP)).ask(input.request()))) {
                  check
                      .judge(input, hello, reply)
                      .ownError()
                      .ifPresent(e -> errors.add(OwnErrors.message(" in " + check.id(), e)));
                }
              });
    }
    assertThat(errors).isEmpty();
  }

  private static List<Reply> spoilt(Reply right) {
    List<Reply> replies = new ArrayList<>();
    for (Map.Entry<String, JsonNode> field : right.json().properties()) {
      for (JsonNode bad : Saboteur.BAD_VALUES.stream().map(Saboteur::parsed).toList()) {
        replies.add(new Reply(right.json().deepCopy().set(field.getKey(), bad)));
        for (int count :
            field.getValue().isArray()
                ? Set.copyOf(List.of(1, field.getValue().size()))
                : Set.<Integer>of()) {
          ArrayNode entries = field.getValue().deepCopy();
          IntStream.range(0, count).forEach(j -> entries.set(j, bad));
          replies.add(new Reply(right.json().deepCopy().set(field.getKey(), entries)));
        }
      }
    }
    return replies;
  }

  /** The two sources of center plant answers of different forms. */
  @Test
  void aHangIsAFindingOnlyOfTheChecksThatDrewItsCase() {
    Set<Request> hung = new HashSet<>();
    class HangsOnce implements DeclaredImplementation, Responder {
      private int calls;

      @Override
      public Hello hello() {
        return Hello.of(new Reference(Rule.SHARP));
      }

      @Override
      public Reply ask(Request request) {
        if (++calls == 3) {
          hung.add(request);
        }
        return hung.contains(request)
            ? Reply.broken("no reply within 2.0 s", Reply.TIMEOUT)
            : Responder.of(new Reference(Rule.SHARP)).ask(request);
      }
    }

    assertThat(
            Runs.of(
                HangsOnce::new, check -> check.operation() == Operation.CENTER, plan(8, Tier.HARD)))
        .extracting(outcome -> outcome.id() + " " + outcome.verdict())
        .containsExactly(
            "center.feasible fragile", "center.value fragile", "center.gap-bound passed");
  }

  /** Wraps the source of moments in one whose cases break as they are told. */
  private record BrokenSource(String where) implements Source<Case> {
    private static final Source<SeriesCase> SOUND = Sources.MOMENTS;

    private void breaks(String here) {
      if (where.equals(here)) {
        throw new IllegalArgumentException("v is missing");
      }
    }

    @Override
    public Operation operation() {
      return SOUND.operation();
    }

    @Override
    public Optional<Draws<?, Case>> draws(Hello hello, Tier tier) {
      Generator<double[]> generator =
          new Generator<>() {
            @Override
            public double[] draw(int index, Random random) {
              breaks(index == 0 ? "trying" : "");
              return new double[] {1, 2 + index};
            }

            @Override
            public Stream<double[]> simpler(double[] z) {
              breaks("shrinking");
              return Stream.empty();
            }

            @Override
            public long[] complexity(double[] z) {
              return new long[] {z.length};
            }
          };
      return Optional.of(
          new Draws<>(
              where,
              3,
              generator,
              z -> SOUND.restore(Request.ofSeries(operation(), z), Json.object(), hello, tier)));
    }

    @Override
    public Case restore(Request request, JsonNode planted, Hello hello, Tier tier) {
      breaks("measuring");
      return SOUND.restore(request, planted, hello, tier);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"trying", "shrinking", "diagnosing", "measuring"})
  void anErrorOfOurOwnIsCalledOneAndCostsNoFinding(String where) {
    BrokenSource source = new BrokenSource(where);
    CheckEntry sd = Checks.ALL.check("moments.sd");
    Suite suite =
        new Suite(
            List.of(new CheckEntry(sd.annotation(), sd.property(), source)),
            lab -> {
              source.breaks("diagnosing");
              return Optional.empty();
            });
    OwnErrors errors = new OwnErrors();
    List<Outcome> outcomes =
        suite.run(
            Fault.named("moments/sample-divisor").fresh(),
            plan(0, Tier.HARD),
            new CaseCache(),
            errors,
            (check, left) -> {});
    assertThat(outcomes.get(0).counterexample().orElseThrow().why()).startsWith("sd is");
    assertThat(errors.messages())
        .singleElement()
        .asString()
        .startsWith("internal error while " + where)
        .contains("a bug in Majorant itself", "v is missing");
  }
}
