package majorant.verify.engine.check;

import majorant.verify.contract.Implementation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.CaseCache;
import majorant.verify.engine.judge.Cases;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/**
 * The cases of a source, as the provider of a property returns them. A run draws from the source
 * itself, since its cases depend on the tier and on what the implementation offers.
 */
public record ProvidedCases<C extends Case>(Source<C> source) implements Arbitrary<C> {

  /** Draws ordinary cases for an implementation that offers everything. */
  @Override
  @SuppressWarnings("unchecked") // The rows are of this very source.
  public RandomGenerator<C> generator(int size) {
    Hello hello = Hello.of(new Implementation() {});
    return random -> {
      Cases row = new CaseCache().rows(source, hello, random.nextLong(), Tier.ORDINARY, 1).get(0);
      return (Shrinkable<C>) row.get(0);
    };
  }

  @Override
  public EdgeCases<C> edgeCases(int most) {
    return EdgeCases.none();
  }
}
