package majorant.verify.engine.run;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.judge.CaseCache;
import majorant.verify.engine.judge.Cases;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;

/**
 * How to run the checks.
 *
 * @param tries the inputs for each check on each tier; 0 for each check's own default
 * @param endsAt a check ends at its first failure of one of these severities
 */
public record Plan(
    Set<Tier> tiers, long seed, int tries, KnownFailures known, Set<Severity> endsAt) {
  /** The seed of a run that names none. */
  public static final long DEFAULT_SEED = 2023;

  /** Makes a plan in which each check goes through all its tries. */
  public Plan(Set<Tier> tiers, long seed, int tries, KnownFailures known) {
    this(tiers, seed, tries, known, Set.of());
  }

  /**
   * Returns the tiers that a word names.
   *
   * @throws IllegalArgumentException unless it is ordinary, hard or all
   */
  public static Set<Tier> tiers(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "ordinary" -> Set.of(Tier.ORDINARY);
      case "hard" -> Set.of(Tier.HARD);
      case "all" -> Set.of(Tier.values());
      default ->
          throw new IllegalArgumentException(
              "the tier is '" + word + "', but must be ordinary, hard or all");
    };
  }

  /** Returns the rows of cases that a check on {@code source} asks, the ordinary tier's first. */
  List<Cases> rows(Source<?> source, Hello hello, CaseCache cache) {
    if (source.lack(hello).isPresent()) {
      return List.of();
    }
    return Stream.of(Tier.ORDINARY, Tier.HARD)
        .filter(tiers::contains)
        .flatMap(tier -> cache.rows(source, hello, seed, tier, tries).stream())
        .toList();
  }

  /** Checks the ranges. */
  public Plan {
    if (tiers.isEmpty() || tries < 0 || tries > 1_000_000_000) {
      throw new IllegalArgumentException("a run needs a tier, and from 1 to 1000000000 tries");
    }
  }
}
