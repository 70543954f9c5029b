package majorant.verify.engine.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import majorant.io.internal.json.Json;
import majorant.io.internal.text.Text;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.Exchange;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.finding.MeasureTally;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.CaseCache;
import majorant.verify.engine.judge.Circumstances;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.report.OwnErrors;

/**
 * A counterexample as a file: its requests, and what it takes to judge a reply to them again.
 *
 * @param check the check that failed on it
 */
public record SavedCase(CheckEntry check, long seed, JsonNode json) {
  private static final int FORMAT = 1;

  /** Returns the content of the file of a finding. */
  public static ObjectNode json(Outcome outcome, Finding finding, long seed) {
    Case input = finding.input();
    ObjectNode json =
        Json.object()
            .put("format", FORMAT)
            .put("check", outcome.id())
            .put("seed", seed)
            .put("tolerances", input.tier().toString())
            .put("mayGiveUp", input.circumstances().mayGiveUp());
    json.setAll(finding.json());
    return json.set("planted", input.planted());
  }

  /** Reads a file that holds what {@link #json(Outcome, Finding, long)} gave. */
  public static SavedCase read(Path file, Suite suite) throws IOException {
    String text = Text.read(file);
    try {
      JsonNode json = Json.parse(text);
      if (!json.has("check") || !json.has("request")) {
        throw new IllegalArgumentException("it names no check and request");
      }
      if (json.path("format").asInt() != FORMAT) {
        throw new IllegalArgumentException(
            "its format is " + json.path("format") + ", and this release reads " + FORMAT);
      }
      return new SavedCase(
          suite.check(json.path("check").asText()), json.path("seed").asLong(), json);
    } catch (JsonProcessingException | IllegalArgumentException e) {
      String why = e instanceof JsonProcessingException ? "it is not JSON" : e.getMessage();
      throw new IOException(file + " is not a .json file that check --save wrote: " + why, e);
    }
  }

  /**
   * Sends the file's requests and no others, and judges the last reply by each of {@code checks}.
   */
  public List<Outcome> replay(
      Implementation implementation,
      List<CheckEntry> checks,
      KnownFailures known,
      OwnErrors errors) {
    Subject subject = new Subject(implementation, () -> implementation);
    Request request = Request.of(json.path("request"));
    Optional<String> lack = check.source().lack(subject.hello);
    if (lack.isPresent() || !Case.isOffered(request, subject.hello)) {
      throw new IllegalArgumentException(
          "nothing was checked: the saved request is "
              + lack.orElse("beyond the objectives, the barrier or the limits in hello"));
    }
    Case input = restore(request, subject.hello);
    List<Request> before = input.circumstances().before();
    // A start is sent just if formulas are on offer, whoever the file was saved from.
    boolean fits = request.json().has("start") == input.request().json().has("start");
    Exchange exchange = subject.ask(input, fits ? request : input.request());
    List<Outcome> outcomes = new ArrayList<>();
    for (CheckEntry each : checks) {
      Attempt attempt = each.judge(input, subject.hello, () -> exchange);
      MeasureTally tally = new MeasureTally();
      tally.add(attempt);
      attempt.ownError().ifPresent(error -> errors.add("judging " + each.id(), error));
      FindingMaker maker =
          new FindingMaker(each, subject, seed, new CaseCache(), lab -> Optional.empty(), errors);
      List<Finding> findings =
          attempt.failed()
              ? List.of(maker.report(input, before, attempt, Optional.empty()))
              : List.of();
      Outcome outcome = Outcome.of(each, 1, tally.measures(), findings);
      // One request that passes does not make a listing stale.
      outcomes.add(attempt.failed() ? known.apply(outcome, Set.of(Tier.values())) : outcome);
    }
    return outcomes;
  }

  private Case restore(Request request, Hello hello) {
    if (request.operation() != check.operation()) {
      throw new IllegalArgumentException("the saved request is not one of " + check.id());
    }
    Circumstances circumstances =
        new Circumstances(
            tier("tier"),
            json.path("before").valueStream().map(Request::of).toList(),
            json.path("mayGiveUp").asBoolean());
    return Case.under(
        circumstances,
        check.source().restore(request, json.path("planted"), hello, tier("tolerances")));
  }

  private Tier tier(String field) {
    return json.path(field).asText().equals(Tier.HARD.toString()) ? Tier.HARD : Tier.ORDINARY;
  }
}
