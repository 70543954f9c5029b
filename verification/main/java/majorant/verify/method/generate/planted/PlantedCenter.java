package majorant.verify.method.generate.planted;

import majorant.problem.Problem;

/**
 * A problem whose x(r) and λ(r) are known, up to the rounding of its data, because (4) built it.
 */
public record PlantedCenter(Problem problem, double[] r, double[] x, double[] multipliers) {

  public static PlantedCenter of(Recipe recipe) {
    if (SteepLogSumExp.fits(recipe)) {
      return SteepLogSumExp.center(recipe);
    }
    InteriorSkeleton interior = new InteriorSkeleton(recipe);
    Skeleton skeleton = interior.skeleton;
    return new PlantedCenter(
        skeleton.withMultipliers(interior.central()), interior.r, skeleton.x, skeleton.u);
  }
}
