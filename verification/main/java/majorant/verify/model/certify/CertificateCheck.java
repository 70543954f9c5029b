package majorant.verify.model.certify;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import majorant.io.internal.text.Text;
import majorant.model.Range;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.proof.exact.ExactMatrix;
import majorant.verify.proof.exact.ExactModel;
import majorant.verify.proof.exact.ExactObjective;
import majorant.verify.proof.exact.ExactRange;
import majorant.verify.proof.exact.ExactVectors;
import majorant.verify.proof.exact.Violation;

/** Whether a Farkas vector or a ray shows what it should, within the tolerance of its own terms. */
record CertificateCheck(ExactModel model, double tolerance) {

  /** A Farkas vector u is right if the least of uᵀ(Ax − s) within the bounds is positive. */
  EvidenceVerdict farkas(PrintedVector u) {
    return EvidenceVerdict.of(u, this::farkasFault, "its Farkas vector shows the conflict");
  }

  /** A ray is right if it leaves no row or bound, and a linear or quadratic g falls along it. */
  EvidenceVerdict ray(PrintedVector d) {
    return EvidenceVerdict.of(
        d, this::rayFault, "the objective improves without end along its ray");
  }

  private Optional<String> farkasFault(PrintedVector u) {
    if (model.problem.hasEmptyRange()) {
      return Optional.empty();
    }
    BigDecimal[] zeros = ExactVectors.zeros(model.columns.size());
    List<DualTerm> pressures = DualTerm.all(model, new Gradient(zeros, zeros), u, ZERO, tolerance);
    BigDecimal margin = ZERO;
    for (DualTerm pressure : pressures) {
      BigDecimal bound = pressure.bound();
      if (bound != null) {
        margin = margin.add(pressure.slope().multiply(bound));
      } else if (pressure.unsupported().isPresent()) {
        return pressure.unsupported().map(fault -> "with its Farkas vector, " + fault);
      }
    }
    return margin.add(rounding(u)).signum() > 0
        ? Optional.empty()
        : Optional.of("the rows that its Farkas vector adds up do not conflict");
  }

  /** Returns how much the printing of u can have taken from its sum of right-hand sides. */
  private BigDecimal rounding(PrintedVector u) {
    return IntStream.range(0, model.rows.size())
        .filter(i -> u.values().numerators()[i].signum() != 0)
        .boxed()
        .flatMap(i -> model.rows.get(i).ends().map(end -> end.abs().multiply(u.radius(i))))
        .reduce(ZERO, BigDecimal::add);
  }

  private Optional<String> rayFault(PrintedVector printed) {
    BigDecimal[] d = DualTerm.decimals(printed);
    BigDecimal share = DualTerm.share(tolerance);
    BigDecimal[] doubt =
        ExactVectors.of(d.length, j -> d[j].abs().multiply(share).add(printed.radius(j)));
    BigDecimal least = ExactVectors.maxAbs(d).multiply(share);
    OptionalInt column = firstLeft(model.columns, d, ExactVectors.of(d.length, j -> least));
    if (column.isPresent()) {
      return Optional.of("its ray leaves the bounds of " + name(model.model.columns(), column));
    }
    OptionalInt row = firstLeft(model.rows, model.matrix.times(d), noise(model.matrix, doubt));
    if (row.isPresent()) {
      return Optional.of("its ray leaves row " + name(model.model.rows(), row));
    }
    return falls(model.problem.objective(), d, doubt)
        ? Optional.empty()
        : Optional.of("the objective does not fall without end along its ray");
  }

  private static boolean falls(ExactObjective g, BigDecimal[] d, BigDecimal[] doubt) {
    BigDecimal[] curve = g.quadratic().times(d);
    BigDecimal[] noise = noise(g.quadratic(), doubt);
    return ExactVectors.dot(g.linear(), d).signum() < 0
        && IntStream.range(0, d.length).allMatch(j -> curve[j].abs().compareTo(noise[j]) <= 0);
  }

  private static BigDecimal[] noise(ExactMatrix a, BigDecimal[] doubt) {
    return ExactVectors.of(a.rows(), i -> Violation.terms(a.row(i), doubt));
  }

  /** Returns the first range that a move leaves by more than its noise. */
  private static OptionalInt firstLeft(
      List<ExactRange> ranges, BigDecimal[] move, BigDecimal[] noise) {
    return IntStream.range(0, move.length)
        .filter(k -> move[k].abs().compareTo(noise[k]) > 0)
        .filter(k -> ranges.get(k).directions().exceededBy(move[k], ONE) != null)
        .findFirst();
  }

  private static String name(List<Range> ranges, OptionalInt index) {
    return Text.shown(ranges.get(index.orElseThrow()).name());
  }
}
