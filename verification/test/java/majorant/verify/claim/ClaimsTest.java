package majorant.verify.claim;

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
  class Series extends SeriesClaims {}

  @Group
  class Newton extends NewtonClaims {}

  @Group
  class Thetas extends ThetaClaims {}

  @Group
  class Omegas extends OmegaClaims {}

  @Group
  class Roots extends RootClaims {}

  @Group
  class Examples extends ExampleClaims {}

  @Group
  class Weighted extends WeightedClaims {}
}
