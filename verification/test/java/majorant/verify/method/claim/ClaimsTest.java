package majorant.verify.method.claim;

import net.jqwik.api.Group;

/** Runs the properties of the ledger, the same ones as the command {@code claims}. */
@SuppressWarnings("ClassCanBeStatic") // jqwik wants its groups as inner classes.
class ClaimsTest {
  @Group
  class Boundary extends BoundaryClaims {}

  @Group
  class Centers extends CenterClaims {}

  @Group
  class Gaps extends GapClaims {}

  @Group
  class OnSeries extends SeriesClaims {}

  @Group
  class OnNewton extends NewtonClaims {}

  @Group
  class OnThetas extends ThetaClaims {}

  @Group
  class Omegas extends OmegaClaims {}

  @Group
  class OnRoots extends RootClaims {}

  @Group
  class OnExamples extends ExampleClaims {}

  @Group
  class Weighted extends WeightedClaims {}
}
