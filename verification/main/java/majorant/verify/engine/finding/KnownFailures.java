package majorant.verify.engine.finding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import majorant.io.internal.text.Text;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.CheckEntry;

/**
 * The checks that are expected to fail. A list has one id a line, optionally followed by {@code
 * fragile} to say that the ordinary tier must still pass; {@code #} starts a comment.
 */
public final class KnownFailures {
  public static final KnownFailures NONE = new KnownFailures(Map.of());

  /** For each listed id, the first tier that may fail. */
  private final Map<String, Tier> listed;

  private KnownFailures(Map<String, Tier> listed) {
    this.listed = listed;
  }

  /**
   * Reads a list.
   *
   * @throws IllegalArgumentException naming the line, if it is not a check's id
   */
  public static KnownFailures of(List<String> lines, List<CheckEntry> checks) {
    Map<String, Tier> listed = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> words =
          List.of(
              lines
                  .get(i)
                  .replaceFirst("(?s)#.*", "")
                  .replace('\u00a0', ' ')
                  .strip()
                  .split("\\s+", -1));
      String id = words.get(0);
      String rest = String.join(" ", words.subList(1, words.size())).toLowerCase(Locale.ROOT);
      if (id.isEmpty()) {
        continue;
      }
      Optional<String> known =
          checks.stream().map(CheckEntry::id).filter(id::equalsIgnoreCase).findFirst();
      if (known.isEmpty()) {
        throw new IllegalArgumentException("line " + (i + 1) + ": no check is called '" + id + "'");
      }
      if (!Set.of("", "failed", "fragile").contains(rest)) {
        throw new IllegalArgumentException(
            "line "
                + (i + 1)
                + ": '"
                + rest
                + "' follows the id, where only failed, fragile or a # comment may");
      }
      listed.put(known.get(), rest.equals("fragile") ? Tier.HARD : Tier.ORDINARY);
    }
    return new KnownFailures(listed);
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
    Tier first = listed.get(outcome.id());
    if (first == null || outcome.verdict() == CheckVerdict.SKIPPED) {
      return outcome;
    }
    if (outcome.verdict() == CheckVerdict.PASSED) {
      return first == Tier.HARD && !tiers.contains(Tier.HARD)
          ? outcome
          : outcome.with(
              CheckVerdict.FAILED,
              "it passes, but is listed as a known failure; take it off the list");
    }
    return first == Tier.HARD && outcome.verdict() == CheckVerdict.FAILED
        ? outcome
        : outcome.with(CheckVerdict.KNOWN, "");
  }
}
