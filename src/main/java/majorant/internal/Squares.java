package majorant.internal;

import java.util.Map;

/** The matrix AᵀA − SᵀS, as the rows of A and S, which are few and long. */
public record Squares(SparseRows added, SparseRows subtracted) {

  /** Returns the n by n matrix 0. */
  public static Squares none(int n) {
    SparseRows empty = new RowAccumulator(0).build(n);
    return new Squares(empty, empty);
  }

  public boolean isEmpty() {
    return added.size() + subtracted.size() == 0;
  }

  public Squares plus(Squares other) {
    return new Squares(added.above(other.added), subtracted.above(other.subtracted));
  }

  /** Adds this matrix times d to {@code product}. */
  public void addTimes(double[] d, double[] product) {
    if (!isEmpty()) {
      Vectors.addTo(product, 1, added.transposeTimes(added.times(d)));
      Vectors.addTo(product, -1, subtracted.transposeTimes(subtracted.times(d)));
    }
  }

  /** Adds the sizes of the terms of this matrix times d to {@code terms}. */
  public void addTerms(double[] d, double[] terms) {
    if (!isEmpty()) {
      SparseRows sizes = added.above(subtracted).abs();
      Vectors.addTo(terms, 1, sizes.transposeTimes(sizes.times(Vectors.abs(d))));
    }
  }

  /** Visits the terms of the matrix itself, which may be dense. */
  public void forEach(SparseRows.EntrySink sink) {
    added.transposed().symmetricProduct(added).forEach(sink);
    subtracted
        .transposed()
        .symmetricProduct(subtracted)
        .forEach((i, j, v) -> sink.accept(i, j, -v));
  }

  /** See {@link SparseRows#withColumns}. */
  public Squares withColumns(int count, int[] place, double[] factor) {
    return new Squares(
        added.withColumns(count, place, factor), subtracted.withColumns(count, place, factor));
  }

  /** Collects squares of combinations of given rows. */
  public static final class Builder {
    private final SparseRows rows;
    private final RowAccumulator added;
    private final RowAccumulator subtracted;

    public Builder(SparseRows rows) {
      this.rows = rows;
      added = new RowAccumulator(rows.columns());
      subtracted = new RowAccumulator(rows.columns());
    }

    /** Adds c times the square of a combination, which gives the multiple of each row in it. */
    public void add(double c, Map<Integer, Double> combination) {
      if (c != 0 && !combination.isEmpty()) {
        RowAccumulator side = c < 0 ? subtracted : added;
        double root = Math.sqrt(Math.abs(c));
        combination.forEach((i, multiple) -> side.addRow(root * multiple, rows, i, rows.columns()));
        side.endRow();
      }
    }

    public Squares build() {
      return new Squares(added.build(rows.columns()), subtracted.build(rows.columns()));
    }
  }
}
