package majorant.verify.method.hunt.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.step.Coefficients;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.planted.RecipeGenerator;
import majorant.verify.method.hunt.loss.StepTruth;
import majorant.verify.method.hunt.loss.ThetaTruth;
import majorant.verify.method.hunt.loss.Truth;
import majorant.verify.method.judge.NamedRule;
import majorant.verify.method.term.Products;
import majorant.verify.method.term.TermTraits;

/**
 * The inputs of {@code theta} and {@code step}: small {@link PlantedDirection} problems. Their
 * values stay where the oracle's digits cover every cancellation, and no square overflows.
 */
public record LineSpace(
    Operation operation, List<ObjectiveKind> types, boolean vectorBarrier, Optional<NamedRule> rule)
    implements Space {
  private static final int CURVATURE = 0;
  private static final int OFFSET = 1;
  private static final int T = 2;
  private static final int X = 3;
  private static final int R = 4;
  private static final int Y = 5;
  private static final int LARGEST_N = 24;

  public static LineSpace of(Operation operation, Implementation subject) {
    return new LineSpace(
        operation, types(subject), subject.vectorBarrier(), NamedRule.of(subject.rule()));
  }

  /** Returns the types of objective that can be sent. A sum has an entropy and a linear term. */
  public static List<ObjectiveKind> types(Implementation subject) {
    Hello hello = Hello.of(subject);
    boolean terms = hello.offers(ObjectiveKind.LINEAR) && hello.offers(ObjectiveKind.ENTROPY);
    return RecipeGenerator.TYPES.stream()
        .filter(hello::offers)
        .filter(type -> type != ObjectiveKind.SUM || terms)
        .toList();
  }

  @Override
  public SearchPoint plain(DoubleSampler dice) {
    int n = dice.between(2, 4);
    return new SearchPoint(
        n,
        dice.between(0, types.size() - 1),
        X,
        Vectors.of(X + 3 * n, i -> (i < X + 2 * n ? 1 : dice.sign()) * dice.magnitude(-20, 20)));
  }

  @Override
  public SearchPoint aimed(DoubleSampler dice) {
    int n = dice.percent(88) ? dice.between(2, 5) : dice.between(6, LARGEST_N);
    int variant = dice.percent(25) ? 0 : dice.between(0, types.size() - 1);
    ObjectiveKind type = types.get(variant);
    boolean entropy =
        type == ObjectiveKind.SUM || TermTraits.of(type).unit() == TermTraits.Unit.OF_THE_VARIABLES;
    double curvature = dice.percent(60) ? dice.magnitude(-4, 6) : dice.magnitude(-36, 36);
    double weight = dice.percent(60) ? dice.magnitude(-4, 4) : dice.magnitude(-60, 30);
    double size = dice.percent(60) ? 1 : dice.magnitude(-150, 150);
    // An entropy's curvature along d is Σ xᵢyᵢ², so there x has to be measured in r.
    double[] x = spread(dice, n, entropy ? weight * curvature : size, new int[] {0, 2, 30});
    double[] r = spread(dice, n, weight, new int[] {0, 0, 1, 3, 20});
    if (dice.percent(25)) {
      // With one entry apart, ρ is that entry if it is the least, and may be near 0 if not.
      Arrays.fill(r, weight);
      r[dice.between(0, n - 1)] *= dice.percent(50) ? dice.magnitude(-25, 0) : dice.near(2.0);
    } else if (dice.percent(8)) {
      r = SeriesSpace.withABoundNearZero(dice, spread(dice, n, weight, new int[] {2}));
    }
    double[] y = direction(dice, n);
    double offset = dice.percent(70) ? 0 : dice.sign() * dice.magnitude(0, 44);
    double[] scalars = {curvature, offset, operation == Operation.THETA ? length(dice, y) : 1};
    return point(variant, scalars, x, r, y);
  }

  /**
   * Returns ordinary points where g is linear, or too nearly so to matter, and on which the known
   * rules have different steps below 1. There are none unless a polynomial is on offer.
   */
  public List<SearchPoint> nearlyLinear() {
    if (TermTraits.of(types.get(0)).unit() != TermTraits.Unit.ANY) {
      return List.of();
    }
    return IntStream.range(3, 9)
        .mapToObj(
            n ->
                point(
                    0,
                    new double[] {1e-9, 0, 1},
                    Vectors.filled(n, 1),
                    Vectors.of(n, i -> 1 + 0.02 * i * (n % 2)),
                    Vectors.of(n, i -> (i == 0 ? -2.25 : 3.5 * Math.sqrt(i) - 4))))
        .toList();
  }

  private static SearchPoint point(
      int variant, double[] scalars, double[] x, double[] r, double[] y) {
    return new SearchPoint(
        x.length,
        variant,
        X,
        Stream.of(scalars, x, r, y).flatMapToDouble(Arrays::stream).toArray());
  }

  private static double[] spread(DoubleSampler dice, int n, double size, int[] octaves) {
    int width = octaves[dice.between(0, octaves.length - 1)];
    return Vectors.of(n, i -> width == 0 ? size : size * dice.magnitude(-width, 0));
  }

  private static double[] direction(DoubleSampler dice, int n) {
    double size =
        switch (dice.pick(50, 28, 22)) {
          case 0 -> dice.magnitude(-3, 2);
          case 1 -> dice.magnitude(-40, -3);
          default -> dice.magnitude(2, 34);
        };
    boolean delicate = dice.percent(50);
    double[] y = Vectors.of(n, i -> delicate ? dice.beside(size) : size * dice.ordinary());
    // For uniform r and linear g, η = 0 where Σy = Σy².
    // The full step ends on the boundary where min y = −1.
    return switch (dice.pick(56, 13, 14, 12, 5)) {
      case 0 -> y;
      case 1 -> Products.scaled(y, dice.near(Vectors.sum(y) / Vectors.dot(y, y)));
      case 2 -> Products.scaled(y, (1 - dice.magnitude(-12, -2)) / Math.abs(Vectors.min(y)));
      case 3 -> SeriesSpace.withABoundNearZero(dice, y);
      default -> Vectors.of(n, i -> y[0]);
    };
  }

  /** Returns a t that is ordinary, tiny, or near the end of the domain of θ, θ₂ or θ₃. */
  private static double length(DoubleSampler dice, double[] y) {
    double norm = Math.sqrt(Vectors.dot(y, y));
    if (!(norm > 0 && Double.isFinite(norm))) {
      return 1;
    }
    double end = Vectors.min(y) < 0 ? -1 / Vectors.min(y) : 1 / norm / dice.small();
    return switch (dice.pick(25, 20, 25, 14, 8, 8)) {
      case 0 -> end * dice.fraction();
      case 1 -> dice.fraction() / norm;
      case 2 -> dice.magnitude(-64, -1) / norm;
      case 3 -> end * (1 - dice.magnitude(-50, -2));
      case 4 -> dice.near(Coefficients.of(y).limit());
      default -> dice.near(1 / norm);
    };
  }

  @Override
  public Optional<Request> request(SearchPoint p) {
    double[] x = p.part(X);
    double[] r = (vectorBarrier ? p : p.withPart(R, v -> p.part(R)[0])).part(R);
    double[] y = p.part(Y);
    if (p.n() < 2
        || p.n() > LARGEST_N
        || !within(x, 1e60, 1e20)
        || !within(r, 1e20, 1e12)
        || !within(p.part(CURVATURE), 1e12, 1)
        || !within(p.part(T), 1e40, 1)
        || Math.abs(p.get(OFFSET)) > 1e15
        || Vectors.maxAbs(y) > 1e12
        || Arrays.stream(y).anyMatch(v -> v != 0 && Math.abs(v) < 1e-30)) {
      return Optional.empty();
    }
    PlantedDirection planted = new PlantedDirection(x, r, y, p.get(CURVATURE), p.get(OFFSET));
    return planted
        .problem(types.get(p.variant()))
        .map(Request.of(operation)::with)
        .map(request -> request.with("x", x).with("r", r).with("d", planted.d()))
        .map(request -> operation == Operation.THETA ? request.with("t", p.get(T)) : request);
  }

  /** Returns whether all values lie from 1/limit to limit, no more than a factor apart. */
  private static boolean within(double[] values, double limit, double factor) {
    double min = Vectors.min(values);
    double max = Vectors.maxAbs(values);
    return min >= 1 / limit && max <= limit && max <= factor * min;
  }

  @Override
  public Optional<Truth> truth(Request request) {
    return operation == Operation.THETA ? ThetaTruth.of(request) : StepTruth.of(request, rule);
  }

  @Override
  public List<String> parts() {
    return List.of(
        "g's curvature over the barrier's", "g's offset", "t", "max x", "max r", "max|y|");
  }
}
