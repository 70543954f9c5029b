package majorant.newton;

/**
 * A solution of the Newton system (7). The arrays belong to the caller.
 *
 * @param d the direction
 * @param y X⁻¹d, the direction relative to x
 * @param multipliers μ, the multipliers of Bd = 0
 */
public record Direction(double[] d, double[] y, double[] multipliers) {}
