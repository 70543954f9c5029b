package majorant.verify.fault;

import static majorant.verify.engine.finding.CheckVerdict.FAILED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.newton.NewtonSystem;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.term.Products;

/** Caches whose key leaves something out. Each answers any single request rightly. */
final class StateFaults {
  private StateFaults() {}

  static List<Fault> all() {
    return List.of(
        forgets(
            Operation.MOMENTS,
            "cached-by-its-ends",
            q -> List.of(q.series().length, q.series()[0], q.series()[q.series().length - 1])),
        without(Operation.ROOT, "/n"),
        without(Operation.THETA, "/t"),
        without(Operation.DIRECTION, "/r"),
        without(Operation.DIRECTION, "/problem/objective"),
        forgets(
            Operation.DIRECTION,
            "cached-by-the-first-weight",
            q -> List.of(q.json().get("problem"), q.json().get("x"), q.vector("r")[0])),
        forgets(Operation.STEP, "cached-by-problem", q -> q.json().get("problem")),
        without(Operation.CENTER, "/r"),
        forgets(
            Operation.CENTER,
            "cached-by-objective",
            q -> List.of(q.json().at("/problem/objective"), q.json().get("r"))),
        without(Operation.SOLVE, "/gap"),
        without(Operation.SOLVE, "/problem/objective"),
        new Fault("hessian-cached-by-problem", FAILED, () -> cachedHessian(false)),
        new Fault("cached-hessian-changed-in-place", FAILED, () -> cachedHessian(true)));
  }

  private static Fault without(Operation operation, String pointer) {
    int slash = pointer.lastIndexOf('/');
    String field = pointer.substring(slash + 1);
    return forgets(
        operation,
        "cached-without-" + field,
        request -> {
          ObjectNode key = request.json().deepCopy();
          ((ObjectNode) key.at(pointer.substring(0, slash))).remove(field);
          return key;
        });
  }

  private static Fault forgets(Operation operation, String name, Function<Request, Object> key) {
    return new Fault(
        name,
        FAILED,
        () -> {
          Map<Object, Reply> cache = new HashMap<>();
          return Tampered.of(
              operation,
              request ->
                  cache.computeIfAbsent(key.apply(request), k -> Tampered.REFERENCE.ask(request)));
        });
  }

  /** Keeps the last problem's Hessian; or keeps it for the same x only, but doubles it in use. */
  private static Implementation cachedHessian(boolean inPlace) {
    Map<Object, Matrix> cache = new HashMap<>();
    return new Implementation() {
      @Override
      public double[] direction(Problem p, double[] x, double[] r) {
        Objective g = p.objective();
        Object key = List.of(ProblemJson.write(p), inPlace ? Json.array(x) : "");
        Matrix hessian = cache.getOrDefault(key, g.hessian(x));
        cache.clear();
        cache.put(key, inPlace ? Products.scaled(hessian, 2) : hessian);
        Objective stale = new Distorted(g, g::gradient, z -> hessian);
        return NewtonSystem.of(Problem.of(stale, p.b(), p.c(), p.x0())).direction(x, r).d();
      }
    };
  }
}
