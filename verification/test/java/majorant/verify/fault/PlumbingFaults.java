package majorant.verify.fault;

import static majorant.verify.engine.finding.CheckVerdict.FAILED;
import static majorant.verify.engine.finding.CheckVerdict.FRAGILE;

import java.util.Arrays;
import java.util.List;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.problem.LogSumExp;
import majorant.problem.Problem;
import majorant.problem.internal.Summands;
import majorant.verify.contract.Operation;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;

/** Faults around right mathematics: buffers, printing, thresholds and the range of exp. */
final class PlumbingFaults {
  private PlumbingFaults() {}

  static List<Fault> all() {
    return List.of(
        changed(Operation.DIRECTION, "buffer-of-64", FRAGILE, "d", (q, j, v) -> j < 64 ? v : 0),
        changed(
            Operation.CENTER,
            "buffer-of-256",
            FRAGILE,
            "x",
            (q, j, v) -> j < 256 ? v : q.problem().x0()[j]),
        layer(
            Operation.SOLVE,
            "buffer-of-128-rows-plus-columns",
            FRAGILE,
            q -> {
              Problem p = q.problem();
              return p.n() + p.m() > 128
                  ? Reply.error("IndexError: list assignment index out of range")
                  : Tampered.REFERENCE.ask(q);
            }),
        layer(Operation.BOUNDS, "buffer-of-128", FRAGILE, PlumbingFaults::first128),
        layer(Operation.COEFFICIENTS, "buffer-of-128", FRAGILE, PlumbingFaults::first128),
        layer(Operation.DIRECTION, "r-floored-at-1e-8", FRAGILE, PlumbingFaults::floored),
        layer(Operation.CENTER, "r-floored-at-1e-8", FRAGILE, PlumbingFaults::floored),
        changed(
            Operation.DIRECTION,
            "five-digits",
            FAILED,
            "d",
            (q, j, v) -> ShortDecimals.round(v, 5)),
        changed(
            Operation.DIRECTION,
            "twelve-digits",
            FRAGILE,
            "d",
            (q, j, v) -> ShortDecimals.round(v, 12)),
        changed(
            Operation.CENTER, "six-decimals", FAILED, "x", (q, j, v) -> Math.rint(v * 1e6) / 1e6),
        changed(
            Operation.DIRECTION,
            "small-entries-zeroed",
            FRAGILE,
            "d",
            (q, j, v) -> Math.abs(v) < 1e-14 ? 0 : v),
        layer(
            Operation.DIRECTION,
            "unshifted-log-sum-exp",
            FRAGILE,
            q ->
                overflows(q.problem(), q.vector("x"))
                    ? Reply.error("OverflowError: math range error")
                    : Tampered.REFERENCE.ask(q)),
        layer(
            Operation.CENTER,
            "unshifted-log-sum-exp",
            FRAGILE,
            q ->
                overflows(q.problem(), q.problem().x0())
                    ? Reply.error("OverflowError: math range error")
                    : Tampered.REFERENCE.ask(q)));
  }

  private static Reply first128(Request q) {
    double[] z = q.series();
    return Tampered.REFERENCE.ask(
        Request.ofSeries(q.operation(), Arrays.copyOf(z, Math.min(128, z.length))));
  }

  private static Reply floored(Request q) {
    return Tampered.REFERENCE.ask(
        q.with("r", Arrays.stream(q.vector("r")).map(r -> Math.max(r, 1e-8)).toArray()));
  }

  private static boolean overflows(Problem problem, double[] x) {
    return Summands.of(problem.objective()).stream()
        .anyMatch(
            g ->
                g instanceof LogSumExp terms
                    && !Double.isFinite(
                        Math.log(
                            Arrays.stream(Vectors.along(terms.b(), 1, terms.a().times(x)))
                                .map(Math::exp)
                                .sum())));
  }

  private interface EntryChange {
    double of(Request request, int index, double right);
  }

  private static Fault changed(
      Operation operation, String name, CheckVerdict verdict, String field, EntryChange change) {
    return layer(
        operation,
        name,
        verdict,
        request -> {
          double[] right = Tampered.REFERENCE.ask(request).vector(field);
          return new Reply(
              Json.object()
                  .set(
                      field,
                      Json.array(Vectors.of(right.length, j -> change.of(request, j, right[j])))));
        });
  }

  private static Fault layer(
      Operation operation, String name, CheckVerdict verdict, Responder layer) {
    return new Fault(name, verdict, Tampered.of(operation, layer));
  }
}
