package majorant.step;

/** Chooses how far to go along a direction. {@link Rule} has the built-in ones. */
@FunctionalInterface
public interface StepRule {

  /**
   * Returns a t &gt; 0 with x + td &gt; 0 and θ₀(t) &lt; 0, given d ≠ 0; or ∞ if θ₀ falls without
   * end.
   *
   * @throws NoStepException if the rule has no such step
   */
  double step(Line line);
}
