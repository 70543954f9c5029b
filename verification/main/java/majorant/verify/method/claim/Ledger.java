package majorant.verify.method.claim;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import majorant.io.internal.json.Json;
import majorant.verify.engine.check.PropertyCall;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.method.claim.run.Claim;
import majorant.verify.method.claim.run.ClaimResult;
import majorant.verify.method.claim.run.ClaimRun;
import majorant.verify.method.claim.run.ClaimSettings;
import majorant.verify.method.claim.run.ClaimVerdict;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Comparer;
import majorant.verify.method.claim.run.Evidence;
import majorant.verify.method.claim.run.Tests;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.platform.commons.support.ReflectionSupport;

/** The findings of one run over some claims. */
public record Ledger(long seed, List<ClaimResult> findings) {
  static final String THEOREMS =
      "A theorem is checked by Coq, for every n and under the claim's condition. It is about real numbers; the properties of check are about code.";

  static final List<Class<? extends Claims>> SUITES =
      List.of(
          BoundaryClaims.class,
          CenterClaims.class,
          GapClaims.class,
          SeriesClaims.class,
          NewtonClaims.class,
          ThetaClaims.class,
          OmegaClaims.class,
          RootClaims.class,
          ExampleClaims.class,
          WeightedClaims.class);

  /**
   * Runs the properties of these claims.
   *
   * @param tries the inputs for each property; 0 for each one's default
   * @param errors gets our own errors; a claim whose property breaks has no verdict, and is left
   *     out
   * @param progress receives each claim when it is done
   */
  public static Ledger of(
      List<Claim> claims, long seed, int tries, OwnErrors errors, Consumer<Claim> progress) {
    List<ClaimResult> findings = new ArrayList<>();
    for (Claim claim : claims) {
      errors
          .guard(
              "testing " + claim.id(),
              () ->
                  find(
                      claim,
                      properties(claim),
                      new ClaimSettings(seed, tries, Comparer::new, errors)))
          .ifPresent(findings::add);
      progress.accept(claim);
    }
    return new Ledger(seed, findings);
  }

  static List<Method> properties(Claim claim) {
    return SUITES.stream()
        .flatMap(suite -> Arrays.stream(suite.getDeclaredMethods()))
        .filter(method -> method.isAnnotationPresent(Tests.class))
        .filter(method -> method.getAnnotation(Tests.class).value().equals(claim.id()))
        .sorted(Comparator.comparing(Method::getName))
        .toList();
  }

  static ClaimResult find(Claim claim, List<Method> properties, ClaimSettings settings) {
    List<Evidence> evidence = new ArrayList<>();
    List<String> complaints = new ArrayList<>();

    for (Method method : properties) {
      Claims claims = (Claims) ReflectionSupport.newInstance(method.getDeclaringClass());
      ClaimRun run = new ClaimRun(claims, method, PropertyCall.of(claims, method), settings);
      JqwikSession.run(() -> evidence.add(run.search()));
      run.complaint(evidence.get(evidence.size() - 1)).ifPresent(complaints::add);
    }
    return new ClaimResult(claim, evidence, complaints);
  }

  /** Returns whether every claim ended as recorded. */
  public boolean agrees() {
    return findings.stream().allMatch(finding -> finding.complaints().isEmpty());
  }

  public ObjectNode json() {
    ObjectNode node = Json.object().put("seed", seed);
    ArrayNode claims = node.putArray("claims");
    findings.forEach(finding -> claims.add(finding.json()));
    return node;
  }

  /** Returns the ledger for a console: a line to a claim, and then each counterexample. */
  public String text() {
    List<String> lines = new ArrayList<>();
    String format = "%-23s %-9s %-12s %-21s %s";
    lines.add(format.formatted("claim", "section", "verdict", "rests on", "statement"));
    for (ClaimResult finding : findings) {
      Claim claim = finding.claim();
      lines.add(
          format.formatted(
              claim.id(), claim.section(), finding.verdict(), finding.basis(), claim.statement()));
    }
    for (ClaimResult finding : findings) {
      if (finding.isNotable()) {
        lines.add("");
        lines.add(finding.claim().id() + ": " + finding.verdict());
      }
      if (finding.counterexample().isPresent()) {
        lines.add("  " + finding.counterexample().get().sides());
        lines.add("  at " + Json.write(finding.counterexample().get().inputs()));
        lines.add("  " + finding.claim().remedy());
      }
      String label = finding.verdict() == ClaimVerdict.UNDECIDED ? "  " : "  UNEXPECTED: ";
      finding.complaints().forEach(complaint -> lines.add(label + complaint));
    }
    lines.add("");
    lines.add(THEOREMS);
    lines.add(summary());
    return String.join(System.lineSeparator(), lines);
  }

  String summary() {
    return Arrays.stream(ClaimVerdict.values())
            .filter(verdict -> verdict != ClaimVerdict.UNDECIDED || count(verdict) > 0)
            .map(verdict -> verdict + ": " + count(verdict))
            .collect(Collectors.joining(", ", "Seed " + seed + "; ", ". "))
        + (agrees() ? "Each verdict is the recorded one." : "Some claims did not end as recorded.")
        + (count(ClaimVerdict.UNDECIDED) > 0 ? " Those undecided need more tries." : "");
  }

  private long count(ClaimVerdict verdict) {
    return findings.stream().filter(finding -> finding.verdict() == verdict).count();
  }
}
