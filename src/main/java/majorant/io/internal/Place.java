package majorant.io.internal;

/** A place in a matrix, as a key. */
record Place(int row, int column) {
  Place mirror() {
    return new Place(/* row= */ column, /* column= */ row);
  }

  /** A record's own hash sends a band matrix to few buckets. */
  @Override
  public int hashCode() {
    return row * 0x9E3779B1 + column;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Place place && place.row == row && place.column == column;
  }
}
