package majorant.verify.engine.check;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import majorant.verify.contract.Operation;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;

/** One check of the suite: its {@link Check}, its property, and where that draws its cases. */
public record CheckEntry(Check annotation, PropertyCall property, Source<?> source) {

  /** Returns the checks among the methods of an object, in no order. */
  public static Stream<CheckEntry> allOf(Object properties) {
    return Arrays.stream(properties.getClass().getMethods())
        .filter(method -> method.isAnnotationPresent(Check.class))
        .map(
            method ->
                new CheckEntry(
                    method.getAnnotation(Check.class),
                    PropertyCall.of(properties, method),
                    ((ProvidedCases<?>) PropertyCall.inputs(properties, method)).source()));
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

  /** Runs the property on one case. Every try, replay and experiment goes through here. */
  public Attempt attempt(Case input, Hello hello, Function<Request, Exchange> replies) {
    Attempt attempt = new Attempt(input, hello, replies);
    attempt.endWith(property.with(List.of(input, attempt)));
    return attempt;
  }

  /** Runs the property on one case and one exchange. A run of iterates ends there. */
  public Attempt judge(Case input, Hello hello, Supplier<Exchange> exchange) {
    return attempt(
        input,
        hello,
        request -> {
          if (!request.equals(input.request())) {
            throw new CancellationException();
          }
          return exchange.get();
        });
  }

  /** Runs the property on a reply that is at hand. */
  public Attempt judge(Case input, Hello hello, Reply reply) {
    return judge(input, hello, () -> new Exchange(input.request(), reply, History.EMPTY));
  }
}
