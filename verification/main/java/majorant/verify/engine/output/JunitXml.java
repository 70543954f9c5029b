package majorant.verify.engine.output;

import static majorant.verify.engine.report.Markup.escape;

import java.util.stream.Collectors;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Outcome;

/** A run of {@code check} in the XML that CI servers read. A known failure counts as skipped. */
public final class JunitXml {
  private JunitXml() {}

  /** Returns the document: one suite, with a test case for each check. */
  public static String of(CheckSummary run) {
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <testsuite name="%s" tests="%s" failures="%s" errors="0" skipped="%s">
      <properties><property name="seed" value="%s"/></properties>
    %s</testsuite>
    """
        .formatted(
            escape("majorant check: " + run.implementation()),
            run.outcomes().size(),
            run.count(CheckVerdict.FAILED) + run.count(CheckVerdict.FRAGILE),
            run.count(CheckVerdict.SKIPPED) + run.count(CheckVerdict.KNOWN),
            run.seed(),
            run.outcomes().stream().map(one -> testCase(one, run)).collect(Collectors.joining()));
  }

  private static String testCase(Outcome outcome, CheckSummary run) {
    String why =
        escape(
            outcome.decisive().stream()
                .findFirst()
                .map(found -> found.example().why())
                .orElse(outcome.note()));
    String details = outcome.details() + "\nrerun:    " + run.rerun().apply(outcome);
    String result =
        switch (outcome.verdict()) {
          case PASSED -> "";
          case SKIPPED -> "<skipped message=\"" + why + "\"/>";
          case KNOWN -> "<skipped message=\"known failure: " + why + "\"/>";
          case FAILED, FRAGILE ->
              "<failure type=\"%s\" message=\"%s\">%s</failure>"
                  .formatted(outcome.verdict(), why, escape(details));
        };
    return "  <testcase classname=\"majorant.%s\" name=\"%s\">%s</testcase>\n"
        .formatted(outcome.check().operation(), escape(outcome.id()), result);
  }
}
