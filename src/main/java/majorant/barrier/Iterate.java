package majorant.barrier;

/**
 * One Newton step, from x to x + td. The arrays belong to the listener that receives it.
 *
 * @param x where the step starts
 * @param r the barrier weights in force
 * @param d the direction
 * @param t the step size; 0 where x is already the centre
 */
public record Iterate(double[] x, double[] r, double[] d, double t) {}
