package majorant.verify.method.review.search;

import java.util.Arrays;
import java.util.function.LongSupplier;

/**
 * Shares a search's work among its methods, and between small and large n, so that no costly one
 * starves the rest. Work is counted in operations and never timed, so a seed decides the result.
 */
public final class Effort {
  /** What work is spent on, with the operations that each try adds to its allowance. */
  public enum Account {
    DRAWS(250),
    REPAIRS(450),
    SEAMS(250),
    CLIMBS(600),
    POLISH(200),
    DIGITS(600),
    MORE_DIGITS(300),
    EXACT(150);

    private final int perTry;

    Account(int perTry) {
      this.perTry = perTry;
    }
  }

  /** Each allowance starts with the share of this many tries. */
  private static final int HEAD_START = 1000;

  private final LongSupplier operations;
  private final long[] spent = new long[2 * Account.values().length];
  private long tries = HEAD_START;
  private boolean large;
  private boolean limited = true;
  private int current;
  private long booked;

  /** Takes the count of all operations so far. */
  Effort(LongSupplier operations) {
    this.operations = operations;
  }

  void nextTry(boolean atLargeSize) {
    tries++;
    large = atLargeSize;
  }

  /** Books the work from now on to an account, unless that has too little left. */
  public boolean open(Account account, long expected) {
    spent[current] += total() - booked;
    booked = total();
    int place = 2 * account.ordinal() + (large ? 1 : 0);
    if (limited && spent[place] + expected > tries * account.perTry) {
      return false;
    }
    current = place;
    return true;
  }

  public boolean open(Account account) {
    return open(account, 0);
  }

  /** Ends the limits, for the work on what was found. */
  public void lift() {
    limited = false;
  }

  /** Starts the limits again, with nothing spent. */
  public void limit() {
    limited = true;
    booked = total();
    Arrays.fill(spent, 0);
  }

  public long total() {
    return operations.getAsLong();
  }
}
