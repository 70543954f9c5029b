package majorant.verify.engine.check;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import majorant.verify.contract.Operation;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import net.jqwik.api.ForAll;

/** One check of the suite: its {@link Check}, its property, and where that draws its cases. */
public record CheckEntry(Check annotation, Method property, Source<?> source) {
  /** Reads a property of {@code contract}, whose one parameter names a provider of cases. */
  static CheckEntry of(Method property, Object contract) {
    String provider = property.getParameters()[0].getAnnotation(ForAll.class).value();
    try {
      Object cases = contract.getClass().getMethod(provider).invoke(contract);
      return new CheckEntry(
          property.getAnnotation(Check.class), property, ((UnderTest.Drawn<?>) cases).source());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(property.getName() + " has no provider called " + provider, e);
    }
  }

  public String id() {
    return annotation.id();
  }

  public String section() {
    return annotation.section();
  }

  public String statement() {
    return annotation.statement();
  }

  public Operation operation() {
    return source.operation();
  }

  List<Invariant> invariants() {
    return List.of(annotation.invariant());
  }

  /** Runs the property outside jqwik, on one case and one reply. A run of iterates ends there. */
  Attempt judge(Case input, Hello hello, Supplier<Exchange> exchange) {
    Attempt attempt =
        new Attempt(
            input,
            hello,
            request -> {
              if (!request.equals(input.request())) {
                throw new CancellationException();
              }
              return exchange.get();
            });
    attempt.run(() -> call(input).filter(thrown -> !(thrown instanceof CancellationException)));
    return attempt;
  }

  /** Calls the suite's own property, and returns what it threw. */
  Optional<Throwable> call(Case input) {
    try {
      property.invoke(new Suite.Launched(), input);
      return Optional.empty();
    } catch (InvocationTargetException e) {
      return Optional.ofNullable(e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError("a property is public", e);
    }
  }
}
