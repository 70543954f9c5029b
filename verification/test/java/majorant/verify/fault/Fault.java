package majorant.verify.fault;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.protocol.Server;

/**
 * An implementation of one operation, with one bug of a kind that people really make.
 *
 * @param verdict FAILED if the formula is wrong, FRAGILE if it is only numerically weak
 */
public record Fault(String name, CheckVerdict verdict, Supplier<Implementation> fresh) {
  /** Makes a fault that keeps no state. */
  public Fault(String name, CheckVerdict verdict, Implementation implementation) {
    this(name, verdict, () -> implementation);
  }

  public Implementation implementation() {
    return fresh.get();
  }

  public static List<Fault> all() {
    return Stream.of(
            OptimizeFaults.all(),
            SeriesFaults.all(),
            RootFaults.all(),
            ThetaFaults.all(),
            DirectionFaults.all(),
            SparseSlips.inTheMethod(),
            StepFaults.all(),
            RunFaults.all(),
            LoopFaults.all(),
            StateFaults.all(),
            PlumbingFaults.all())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the fault whose {@link #toString} is {@code id}. */
  public static Fault named(String id) {
    return all().stream().filter(fault -> fault.toString().equals(id)).findFirst().orElseThrow();
  }

  public Operation operation() {
    return implementation().operations().iterator().next();
  }

  @Override
  public String toString() {
    return operation() + "/" + name;
  }

  /** Serves the fault named by the one argument over the protocol. */
  public static void main(String[] args) throws IOException {
    Server.serve(
        named(args[0]).implementation(),
        System.in,
        new PrintWriter(System.out, true, StandardCharsets.UTF_8));
  }
}
