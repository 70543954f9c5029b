package majorant.verify.engine.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import majorant.inequality.Bounds;
import majorant.inequality.LogBounds;
import majorant.io.internal.json.Json;
import majorant.step.Coefficients;
import majorant.verify.contract.Implementation;

/** Answers the protocol's requests: an outside process, or Java code. */
@FunctionalInterface
public interface Responder {

  /** Returns the reply. A failure of any kind is a reply with the field {@code error}. */
  Reply ask(Request request);

  /** As {@link #ask}, but an outside process gets at most {@code patience} before it times out. */
  default Reply askWithin(Request request, Duration patience) {
    return ask(request);
  }

  /** Makes the next request go to a fresh process or object, if this has any state. */
  default void restart() {}

  /** Returns what answers with the implementations that {@code fresh} makes, one at a time. */
  static Responder restarting(Implementation first, Supplier<Implementation> fresh) {
    if (first instanceof Responder responder) {
      return responder;
    }
    return new Responder() {
      private Responder current = of(first);

      @Override
      public Reply ask(Request request) {
        return current.ask(request);
      }

      @Override
      public void restart() {
        current = of(fresh.get());
      }
    };
  }

  /** Returns what answers for {@code implementation}. */
  static Responder of(Implementation implementation) {
    if (implementation instanceof Responder responder) {
      return responder;
    }
    return request -> {
      try {
        return new Reply(call(implementation, request));
      } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
        String message = Objects.requireNonNullElse(e.getMessage(), "no message");
        return Reply.error(e.getClass().getSimpleName() + ": " + message);
      }
    };
  }

  private static ObjectNode call(Implementation to, Request q) {
    ObjectNode reply = Json.object();
    return switch (q.operation()) {
      case MOMENTS -> {
        Implementation.MeanAndSd moments = to.moments(q.vector("z"));
        yield reply.put("mean", moments.mean()).put("sd", moments.sd());
      }
      case BOUNDS -> {
        Bounds bounds = to.bounds(q.vector("z"));
        yield reply
            .put("minLower", bounds.minLower())
            .put("minUpper", bounds.minUpper())
            .put("maxLower", bounds.maxLower())
            .put("maxUpper", bounds.maxUpper());
      }
      case LOG_BOUNDS -> {
        LogBounds bounds = to.logBounds(q.vector("z"));
        yield reply.put("lower", bounds.lower()).put("upper", bounds.upper());
      }
      case COEFFICIENTS -> {
        Coefficients points = to.coefficients(q.vector("y"));
        yield reply
            .put("alpha", points.alpha())
            .put("beta", points.beta())
            .put("T", points.limit());
      }
      case ROOT ->
          reply.put("t", to.root(q.n(), q.number("eta"), q.number("alpha"), q.number("beta")));
      case ROOT2 ->
          reply.put("t", to.root2(q.n(), q.number("eta"), q.number("mean"), q.number("norm")));
      case THETA -> {
        Implementation.Thetas values =
            to.theta(q.problem(), q.vector("x"), q.vector("r"), q.vector("d"), q.number("t"));
        values.theta().ifPresent(v -> reply.put("theta", v));
        values.theta1().ifPresent(v -> reply.put("theta1", v));
        values.theta2().ifPresent(v -> reply.put("theta2", v));
        values.theta3().ifPresent(v -> reply.put("theta3", v));
        yield reply;
      }
      case DIRECTION ->
          reply.set("d", Json.array(to.direction(q.problem(), q.vector("x"), q.vector("r"))));
      case STEP ->
          reply.put("t", to.step(q.problem(), q.vector("x"), q.vector("r"), q.vector("d")));
      case CENTER -> reply.set("x", Json.array(to.center(q.problem(), q.vector("r"))));
      case SOLVE -> {
        Implementation.Solution solution = to.solve(q.problem(), q.number("gap"));
        reply.put("status", solution.status());
        if (solution.x().length > 0) {
          reply.set("x", Json.array(solution.x()));
        }
        solution.objective().ifPresent(v -> reply.put("objective", v));
        yield reply;
      }
      case OPTIMIZE ->
          Reply.of(
                  q.json().has("start")
                      ? to.optimize(q.model(), q.number("gap"), q.start())
                      : to.optimize(q.model(), q.number("gap")))
              .json();
    };
  }
}
