package majorant.verify.method.hunt;

import java.util.List;
import majorant.verify.contract.Operation;

/**
 * The result of the hunt in one operation.
 *
 * @param operation the operation
 * @param evaluations the requests of the search, without those that shrank and mapped the findings
 * @param stoppedEarly whether a hang or repeated crashes ended the search
 * @param worstBits the most bits that an answer lost
 * @param findings one for each cause
 * @param profiles the loss along each known hazard
 */
public record HuntResult(
    Operation operation,
    int evaluations,
    boolean stoppedEarly,
    double worstBits,
    List<HuntFinding> findings,
    List<LossProfile> profiles) {}
