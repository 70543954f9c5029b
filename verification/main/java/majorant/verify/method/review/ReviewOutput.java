package majorant.verify.method.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.Text;
import majorant.verify.engine.report.Page;
import majorant.verify.engine.report.Plot;
import majorant.verify.method.paper.Race;
import majorant.verify.method.review.accuracy.AccuracyReview;
import majorant.verify.method.review.accuracy.AccuracyReview.Cure;
import majorant.verify.method.review.accuracy.AccuracyReview.Fragility;
import majorant.verify.method.review.claim.ClaimReview;
import majorant.verify.method.review.claim.Sides;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.sheet.Sheet;

/** A {@link Review} in words, for a console or as a page. */
public final class ReviewOutput {
  public static final String CSV = "race.csv";
  public static final String LATEX = "race.tex";

  private static final int WIDEST_ID = 24;

  /** One line's verdict, with its facts under short labels. */
  private record Item(
      String id,
      String verdict,
      int tries,
      String summary,
      Map<String, String> facts,
      Supplier<List<Plot>> plots) {}

  private final Review review;
  private final List<Item> items;

  public ReviewOutput(Review review) {
    this.review = review;
    items =
        Stream.concat(
                review.claims().stream().map(claim -> item(claim, review.sheet())),
                review.accuracy().stream().map(value -> item(value, review.sheet())))
            .toList();
  }

  private static Item item(ClaimReview claim, Sheet sheet) {
    Map<String, String> facts = new LinkedHashMap<>();
    SheetPoint point = claim.point();
    if (point != null) {
      facts.put(claim.verdict() == ClaimReview.Status.HOLDS ? "closest" : "at", text(point, sheet));
    }
    Sides sides = claim.sides();
    if (sides != null) {
      facts.put("claim", sides.condition());
      facts.put("sides", sides.left() + " and " + sides.right() + ", " + sides.apart());
    }
    String summary =
        switch (claim.verdict()) {
          case HOLDS -> "on " + inputs(claim.tries(), claim.skipped());
          case REFUTED -> "by this counterexample, checked in exact arithmetic";
          case UNDEFINED -> claim.reason();
          case UNDECIDED ->
              claim.reason() + "; it held on " + inputs(claim.tries(), claim.skipped());
        };
    return new Item(
        claim.id(), claim.verdict().toString(), claim.tries(), summary, facts, claim.plots());
  }

  private static Item item(AccuracyReview value, Sheet sheet) {
    Map<String, String> facts = new LinkedHashMap<>();
    String inputs = inputs(value.tries(), value.skipped());
    String summary =
        value.hasEvidence()
            ? "on " + inputs + "; the worst that was measured lost " + value.bitsLost() + " bits"
            : "too few inputs met the assumptions and had a value: " + inputs;
    Fragility fragility = value.fragility();
    if (fragility != null) {
      summary = "it loses " + value.bitsLost() + " of 53 bits";
      facts.put("at", text(fragility.point(), sheet));
      facts.put(
          "value", number(fragility.inDoubles()) + " in doubles, but " + number(fragility.exact()));
      facts.put("culprit", fragility.culprit() + "  (it " + fragility.mishap() + ")");
      facts.put("region", fragility.region());
      Cure cure = fragility.cure();
      if (cure != null) {
        facts.put(cure.left().isEmpty() ? "cure" : "in part", String.join("; ", cure.rewrites()));
        facts.put(
            "tested",
            cure.left().isEmpty()
                ? "the value is then accurate on " + inputs(cure.tries(), 0)
                : "that mends this input, but at others " + cure.left() + " loses too much");
      }
    }
    return new Item(
        value.id(), value.verdict().toString(), value.tries(), summary, facts, value.plots());
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? Sheet.spelt(ExactVectors.shortest(value))
        : Double.toString(value).replace("Infinity", "inf");
  }

  private static String inputs(int tries, int skipped) {
    return String.format(Locale.ROOT, tries == 1 ? "%,d input" : "%,d inputs", tries)
        + (skipped == 0 ? "" : String.format(Locale.ROOT, " (%,d more skipped)", skipped));
  }

  private static String text(SheetPoint point, Sheet sheet) {
    String inputs =
        sheet.spelt(point).entrySet().stream()
            .map(input -> input.getKey() + " = " + withRuns(input.getValue()))
            .collect(Collectors.joining(", "));
    return inputs.isEmpty() ? "no input" : inputs;
  }

  /** Writes many equal entries in a row once, with their count. */
  private static String withRuns(String value) {
    if (!value.startsWith("[")) {
      return value;
    }
    List<String> entries = List.of(value.substring(1, value.length() - 1).split(","));
    List<String> shown = new ArrayList<>();
    for (int from = 0, to = 0; from < entries.size(); from = to) {
      while (to < entries.size() && entries.get(to).equals(entries.get(from))) {
        to++;
      }
      shown.addAll(
          to - from > 4
              ? List.of(entries.get(from) + " (" + (to - from) + " times)")
              : entries.subList(from, to));
    }
    return shown.toString();
  }

  private String conclusion() {
    long findings = review.findings();
    String count =
        findings == 0 ? "No finding" : findings == 1 ? "1 finding" : findings + " findings";
    return count
        + " in "
        + (items.size() == 1 ? "1 line" : items.size() + " lines")
        + ", with seed "
        + review.seed()
        + "."
        + (findings < items.size()
            ? " What holds or is accurate is so by evidence, not by proof."
            : "");
  }

  public String text() {
    int width =
        Math.min(WIDEST_ID, items.stream().mapToInt(item -> item.id.length()).max().orElse(1));
    List<String> lines = new ArrayList<>();
    for (Item item : items) {
      lines.add(String.format("%-" + width + "s  %-9s  %s", item.id, item.verdict, item.summary));
      item.facts.forEach(
          (label, fact) -> lines.add(String.format("    %-9s %s", label + ":", fact)));
    }
    review
        .race()
        .ifPresent(
            race -> lines.addAll(Stream.concat(Stream.of(""), race.lines().stream()).toList()));
    lines.addAll(List.of("", conclusion()));
    return lines.stream().map(Text::printable).collect(Collectors.joining(System.lineSeparator()));
  }

  public Page page(String file) {
    Page page = new Page("Review of " + file).paragraph(conclusion());
    page.table(
        List.of("line", "verdict", "inputs"),
        items.stream()
            .map(item -> List.of(item.id, item.verdict, Integer.toString(item.tries)))
            .toList());
    page.code("sheet", review.sheet().text());
    for (Item item : items) {
      page.heading(item.id).fact(item.verdict, item.summary);
      item.facts.forEach(page::fact);
      item.plots.get().forEach(page::plot);
    }
    review.race().ifPresent(race -> add(page, race));
    return page;
  }

  private static void add(Page page, Race race) {
    page.heading("The race").paragraph(Race.SETTINGS).table(Race.HEADER, race.rows());
    page.paragraph((race.stop() + " The table is also in " + CSV + " and " + LATEX + ".").strip());
  }
}
