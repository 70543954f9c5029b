package majorant.verify.proof;

import java.util.List;
import majorant.model.Verdict;
import majorant.verify.proof.search.repair.Repair;

/** What exact arithmetic says of a model. */
public sealed interface Settlement permits Witnessed, Repaired, Unsettled {

  /** Returns the status that the model has for its user. */
  Verdict verdict();

  /** Returns the grounds for it, in words. */
  String reason();

  /** Returns what has the witness: this, or for a repaired model what is proved of the repair. */
  default Settlement witnessed() {
    return this;
  }

  /** Returns the changes within rounding on which the verdict rests. */
  default List<Repair> repairs() {
    return List.of();
  }

  /** Returns whether the verdict is proved of the model just as its decimals spell it. */
  boolean isProved();
}
