package majorant.verify.engine.judge;

import java.util.List;
import majorant.verify.contract.Tier;
import majorant.verify.engine.protocol.Request;

/**
 * How a case is asked, and how a failure counts.
 *
 * @param tier decides whether a failure is failed or fragile. A case of the hard tier may still
 *     have the ordinary tolerances, where only its size or its units are hard.
 * @param before the requests that are sent just before, to lay bare a stale cache
 * @param mayGiveUp whether the problem is so long or large that only a wrong answer counts
 */
public record Circumstances(Tier tier, List<Request> before, boolean mayGiveUp) {
  public static Circumstances on(Tier tier) {
    return new Circumstances(tier, List.of(), false);
  }

  public static Circumstances lenient(Tier tier) {
    return new Circumstances(tier, List.of(), true);
  }

  public Circumstances after(List<Request> requests) {
    return new Circumstances(tier, requests, mayGiveUp);
  }
}
