package majorant.internal;

import java.util.Random;

/** What {@code -Dseed} and {@code -Dtries} ask of this build's tests. */
public final class Build {
  public static final long SEED = Long.getLong("seed", 2023);

  /** 0 leaves each test its own count. */
  public static final int TRIES = Integer.getInteger("tries", 0);

  private Build() {}

  public static Random random() {
    return new Random(SEED);
  }

  public static int tries(int usual) {
    return TRIES > 0 ? TRIES : usual;
  }
}
