package majorant.verify.method.hunt.space;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A place in a {@link Space}: some scalars, followed by some vectors of length n. Each scalar and
 * each vector is one <em>part</em>. No method changes a point.
 *
 * @param n the size of the problem
 * @param variant a choice that has no order, such as the kind of objective; 0 is the simplest
 * @param scalars how many of the values are scalars
 * @param values the coordinates
 */
public record SearchPoint(int n, int variant, int scalars, double[] values) {

  public double get(int index) {
    return values[index];
  }

  public SearchPoint with(int index, double value) {
    return changed(index, index + 1, old -> value);
  }

  public SearchPoint with(double[] others) {
    return new SearchPoint(n, variant, scalars, others);
  }

  public int parts() {
    return scalars + (values.length - scalars) / n;
  }

  public double[] part(int part) {
    return Arrays.copyOfRange(values, start(part), start(part + 1));
  }

  public SearchPoint withPart(int part, DoubleUnaryOperator change) {
    return changed(start(part), start(part + 1), change);
  }

  /** Changes the values that share a unit with the one at {@code index}. */
  public SearchPoint withPeers(int index, DoubleUnaryOperator change) {
    return changed(firstPeer(index), firstPeer(index) + peerCount(index), change);
  }

  /**
   * Returns the values that share a unit with the one at {@code index}: its vector, or the scalars.
   */
  public double[] peers(int index) {
    return Arrays.copyOfRange(values, firstPeer(index), firstPeer(index) + peerCount(index));
  }

  /** Returns the point for another n, with each vector cut or repeated to fit. */
  public SearchPoint resized(int size) {
    return select(size, i -> i % n);
  }

  /** Returns the point without {@code count} entries of each vector, starting at {@code from}. */
  public SearchPoint without(int from, int count) {
    return select(n - count, i -> i < from ? i : i + count);
  }

  private SearchPoint select(int size, IntUnaryOperator entry) {
    double[] chosen = Arrays.copyOf(values, scalars + (parts() - scalars) * size);
    for (int i = 0; scalars + i < chosen.length; i++) {
      chosen[scalars + i] = values[start(scalars + i / size) + entry.applyAsInt(i % size)];
    }
    return new SearchPoint(size, variant, scalars, chosen);
  }

  private SearchPoint changed(int from, int to, DoubleUnaryOperator change) {
    double[] copy = values.clone();
    IntStream.range(from, to).forEach(i -> copy[i] = change.applyAsDouble(copy[i]));
    return with(copy);
  }

  private int start(int part) {
    return part <= scalars ? part : scalars + (part - scalars) * n;
  }

  private int firstPeer(int index) {
    return index < scalars ? 0 : index - (index - scalars) % n;
  }

  private int peerCount(int index) {
    return index < scalars ? scalars : n;
  }
}
