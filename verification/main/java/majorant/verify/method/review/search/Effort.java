package majorant.verify.method.review.search;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * Shares a search's work among its methods, and between small and large n, so that no costly one
 * starves the rest. Work is counted in operations and never timed, so a seed decides the result.
 */
public final class Effort {
  /** What work is spent on, with the operations that each try adds to its allowance. */
  public enum Account {
    DRAWS(220),
    REPAIRS(350),
    SEAMS(220),
    CLIMBS(500),
    POLISH(130),
    DIGITS(500),
    MORE_DIGITS(220),
    EXACT(80);

    private final int perTry;

    Account(int perTry) {
      this.perTry = perTry;
    }
  }

  /** While all accounts together have spent less for each try, one for small n may go on. */
  private static final int POOLED = 2600;

  /** Work that has begun may end within this much more, or it would have been for nothing. */
  private static final int OVERDRAFT = 2_500_000;

  /** Each allowance starts with the share of this many tries. */
  private static final int HEAD_START = 1000;

  private final LongSupplier operations;
  private final long[] spent = new long[2 * Account.values().length];
  private final Set<Account> begun = EnumSet.noneOf(Account.class);
  private long spentInAll;
  private long tries = HEAD_START;
  private double weight = 1;
  private boolean large;
  private boolean limited = true;
  private int current;
  private long booked;

  /** Takes the count of all operations so far. */
  Effort(LongSupplier operations) {
    this.operations = operations;
  }

  /** Starts a try, with the allowances of its n taken so many times. */
  void nextTry(boolean atLargeSize, double times) {
    tries++;
    weight = times;
    large = atLargeSize;
    begun.clear();
  }

  /** Books the work from now on to an account, unless that has too little left. */
  public boolean open(Account account, long expected) {
    book();
    int place = 2 * account.ordinal() + (large ? 1 : 0);
    double allowed = weight * tries * account.perTry + (begun.contains(account) ? OVERDRAFT : 0);
    boolean borrows = !large && spentInAll + expected <= tries * POOLED;
    if (limited && !borrows && spent[place] + expected > allowed) {
      return false;
    }
    current = place;
    begun.add(account);
    return true;
  }

  public boolean open(Account account) {
    return open(account, 0);
  }

  private void book() {
    long work = limited ? total() - booked : 0;
    spent[current] += work;
    spentInAll += work;
    booked = total();
  }

  /** Turns the limits on or off. Work on what was found is done without them, and is not booked. */
  public void limit(boolean on) {
    book();
    limited = on;
  }

  public long total() {
    return operations.getAsLong();
  }
}
