package majorant.model.internal.search;

import java.util.Optional;
import majorant.model.internal.path.PathStrategy;
import majorant.model.internal.prepare.DomainRows;
import majorant.model.internal.search.CertificateChecker.CheckedPair;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether some feasible point keeps off the edges on which g is infinite. If none does, as for
 * −ln x with x ≤ 0, the model is infeasible although the closure of its domain is not.
 */
public final class RoomSearch extends PathSearch {
  /** This much room, in natural units, is taken for none, as a Farkas vector's errors are. */
  private static final double NONE = 1e-13;

  private static final double SOME = 1e-8;

  private final CertificateChecker program;
  private boolean found;
  private double @Nullable [] proof;

  private RoomSearch(CertificateChecker program, Budget budget) {
    super("testing the domain", program, budget);
    this.program = program;
  }

  public static RoomSearch run(DomainRows domain, CertificateChecker checker, Budget budget) {
    CertificateChecker program = new CertificateChecker(domain.mostRoom(checker.scaling));
    RoomSearch search = new RoomSearch(program, budget);
    search.run(PathStrategy.IN_TURN.get(0));
    return search;
  }

  /** Returns whether a feasible point with room was found. */
  public boolean found() {
    return found;
  }

  /** Returns the multipliers that show that there is no room, the model's own rows first. */
  public Optional<double[]> proof() {
    return Optional.ofNullable(proof);
  }

  @Override
  double wantedGap(double value) {
    return NONE / 10;
  }

  @Override
  boolean inspect(double[] x, double[] u) {
    CheckedPair pair = program.pair(x, u);
    found = pair.isFeasible() && -pair.value() > SOME;
    proof = pair.provesGap() && pair.gap() - pair.value() <= NONE ? u : null;
    return found || proof != null;
  }
}
