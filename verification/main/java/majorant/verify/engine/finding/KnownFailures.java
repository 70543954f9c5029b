package majorant.verify.engine.finding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import majorant.io.internal.text.Text;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.Severity;

/**
 * The failures that are expected. A list has one id a line, and {@code #} starts a comment. After
 * the id, {@code fragile} excuses only the hard tier, and one or more severities excuse only those.
 */
public final class KnownFailures {
  public static final KnownFailures NONE = new KnownFailures(List.of());

  /** One line: it excuses failures of these severities, from the tier {@code first} on. */
  private record Listing(String id, Tier first, Set<Severity> severities) {
    boolean excuses(Finding finding) {
      return finding.tier().compareTo(first) >= 0 && severities.contains(finding.severity());
    }
  }

  private final List<Listing> listings;

  private KnownFailures(List<Listing> listings) {
    this.listings = listings;
  }

  /**
   * Reads a list.
   *
   * @throws IllegalArgumentException naming the line, if it is not a check's id and known words
   */
  public static KnownFailures of(List<String> lines, List<CheckEntry> checks) {
    List<Listing> listings = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = Text.singleSpaced(lines.get(i).replaceFirst("(?s)#.*", ""));
      try {
        if (!line.isEmpty()) {
          listings.add(listing(List.of(line.split("[\\s,]+")), checks));
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return new KnownFailures(listings);
  }

  private static Listing listing(List<String> words, List<CheckEntry> checks) {
    String name = words.isEmpty() ? "," : words.get(0);
    String id =
        checks.stream()
            .map(CheckEntry::id)
            .filter(name::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("no check is called " + Text.quoted(name)));
    Tier first = Tier.ORDINARY;
    Set<Severity> severities = EnumSet.noneOf(Severity.class);
    for (String word : words.subList(1, words.size())) {
      if (word.equalsIgnoreCase("fragile")) {
        first = Tier.HARD;
      } else if (!word.equalsIgnoreCase("failed")) {
        severities.add(severity(word));
      }
    }
    return new Listing(id, first, severities.isEmpty() ? Set.of(Severity.values()) : severities);
  }

  private static Severity severity(String word) {
    return Stream.of(Severity.values())
        .filter(severity -> severity.toString().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Text.quoted(word)
                        + " follows the id, where only failed, fragile, wrong, crashed, gaveUp or a # comment may"));
  }

  /** Reads a list from a file, however it was saved. */
  public static KnownFailures read(Path file, List<CheckEntry> checks) throws IOException {
    try {
      return of(Text.read(file).lines().toList(), checks);
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ", " + e.getMessage(), e);
    }
  }

  /** Returns the outcome as the list sees it, after a run of these tiers. */
  public Outcome apply(Outcome outcome, Set<Tier> tiers) {
    List<Listing> own =
        listings.stream()
            .filter(line -> line.id.equals(outcome.id()))
            .filter(line -> line.first == Tier.ORDINARY || tiers.contains(Tier.HARD))
            .toList();
    if (outcome.verdict() == CheckVerdict.PASSED && !own.isEmpty()) {
      String stale = "it passes, but is listed as a known failure; take it off the list";
      return new Outcome(
          outcome.check(),
          CheckVerdict.FAILED,
          outcome.tries(),
          outcome.measures(),
          stale,
          List.of());
    }
    return outcome.with(
        outcome.findings().stream()
            .map(
                found ->
                    own.stream().anyMatch(line -> line.excuses(found)) ? found.asKnown() : found)
            .toList());
  }
}
