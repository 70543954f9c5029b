package majorant.verify.engine.run;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.Exchange;
import majorant.verify.engine.check.History;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import org.opentest4j.TestAbortedException;

/**
 * An implementation during a run. It is asked each request once, however many checks read the
 * reply, and a hang is waited for once for each kind of case.
 */
final class Subject {
  private static final int REMEMBERED = 10_000;

  /** After this many time-outs with no reply between them, nothing more is asked. */
  private static final int MOST_SILENCES = 3;

  private record Asked(List<Request> before, Request request) {}

  /** After a hang, a reply may take this many times as long as the slowest so far. */
  private static final int SLOWER = 10;

  private static final Duration LEAST_PATIENCE = Duration.ofMillis(200);

  private static final int MOST_BRIEF_HANGS = 20;

  /** The verdicts of a general model have a check each, and so a hang each. */
  private record HangKind(Operation operation, Tier tier, boolean allowed, Set<String> statuses) {}

  /** A hang, and the case on which it happened. */
  record Hang(Case input, Exchange exchange) {}

  final Hello hello;
  private final Responder responder;
  private final Map<Asked, Exchange> exchanges = new LinkedHashMap<>();
  private final Map<HangKind, Hang> hangs = new HashMap<>();
  private final Map<Request, Exchange> alone = new HashMap<>();
  private History history = History.EMPTY;
  private int silences;
  private int briefHangs;
  private long slowestNanos;

  /** Takes the implementation, and a way to get a fresh one where it is a Java object. */
  Subject(Implementation implementation, Supplier<Implementation> fresh) {
    this.hello = Hello.of(implementation);
    this.responder = Responder.restarting(implementation, fresh);
  }

  /** Asks a request of this case; or, if its kind has hung before, returns that exchange. */
  Exchange ask(Case input, Request request, boolean shrinking) {
    if (!Case.isWithinTheLimits(request, hello)) {
      throw new TestAbortedException("beyond the limits");
    }
    boolean own = request.equals(input.request());
    // The case's own copy is the one to keep, since it is in memory already.
    Asked asked =
        own
            ? new Asked(input.circumstances().before(), input.request())
            : new Asked(List.of(), request);
    Exchange exchange = exchanges.get(asked);
    if (exchange != null) {
      return exchange;
    }
    // An earlier hang must not keep another failure from shrinking; a new one ends that anyway.
    Optional<Hang> hang = shrinking ? Optional.empty() : hang(input);
    if (hang.isPresent()) {
      return afterAHang(input, asked).orElse(hang.get().exchange());
    }
    exchange = send(asked.before(), asked.request());
    boolean timedOut = exchange.reply().timedOut();
    if (!input.circumstances().mayGiveUp()) {
      silences = timedOut ? silences + 1 : 0;
    }
    if (timedOut && !shrinking) {
      hangs.put(kind(input), new Hang(input, exchange));
    }
    return remembered(asked, exchange);
  }

  /** One hang must not hide a wrong answer to a later model, so those are still asked, briefly. */
  private Optional<Exchange> afterAHang(Case input, Asked asked) {
    if (!input.isQuick() || !hasAnswered() || briefHangs == MOST_BRIEF_HANGS) {
      return Optional.empty();
    }
    Exchange exchange = askBriefly(asked.request());
    briefHangs += exchange.reply().timedOut() ? 1 : 0;
    return Optional.of(remembered(asked, exchange));
  }

  /** Returns whether any request was answered, so that it is known how long that takes. */
  boolean hasAnswered() {
    return slowestNanos > 0;
  }

  /** Asks with little patience, so a time-out here is only a sign of a hang. */
  Exchange askBriefly(Request request) {
    long nanos = Math.max(LEAST_PATIENCE.toNanos(), SLOWER * slowestNanos);
    return recorded(request, responder.askWithin(request, Duration.ofNanos(nanos)));
  }

  /** Asks a request that belongs to no try. */
  Exchange probe(Request request) {
    Asked asked = new Asked(List.of(), request);
    Exchange known = exchanges.get(asked);
    return known != null ? known : remembered(asked, send(request));
  }

  private Exchange remembered(Asked asked, Exchange exchange) {
    if (exchanges.size() == REMEMBERED) {
      exchanges.remove(exchanges.keySet().iterator().next());
    }
    exchanges.put(asked, exchange);
    return exchange;
  }

  /** Sends some requests, and returns the last exchange. A hang among the first ones ends them. */
  private Exchange send(List<Request> before, Request request) {
    for (Request earlier : before) {
      if (Case.isWithinTheLimits(earlier, hello) && send(earlier).reply().timedOut()) {
        break;
      }
    }
    return send(request);
  }

  private Exchange send(Request request) {
    long start = System.nanoTime();
    Reply reply = responder.ask(request);
    if (!reply.costARestart()) {
      slowestNanos = Math.max(slowestNanos, System.nanoTime() - start);
    }
    return recorded(request, reply);
  }

  private Exchange recorded(Request request, Reply reply) {
    Exchange exchange = new Exchange(request, reply, history.then(request));
    history = exchange.reply().costARestart() ? History.EMPTY : exchange.history();
    return exchange;
  }

  /** Sends some requests to a fresh process or object, and returns the last exchange. */
  Exchange afresh(List<Request> before, Request request) {
    if (before.isEmpty() && alone.containsKey(request)) {
      return alone.get(request);
    }
    responder.restart();
    history = History.EMPTY;
    Exchange exchange = send(before, request);
    if (before.isEmpty()) {
      alone.put(request, exchange);
    }
    return exchange;
  }

  /** Returns the hang that stands in for each further case of this kind, if there was one. */
  Optional<Hang> hang(Case input) {
    return Optional.ofNullable(hangs.get(kind(input)));
  }

  private static HangKind kind(Case input) {
    return new HangKind(
        input.request().operation(),
        input.circumstances().tier(),
        input.circumstances().mayGiveUp(),
        input.statuses());
  }

  /** Returns why the cases of a source cannot be asked, if they cannot. */
  Optional<String> obstacle(Source<?> source) {
    boolean hungHere =
        hangs.keySet().stream().anyMatch(kind -> kind.operation() == source.operation());
    Optional<String> silent =
        silences >= MOST_SILENCES && !hungHere
            ? Optional.of("not asked, after " + MOST_SILENCES + " time-outs in a row")
            : Optional.empty();
    return source.lack(hello).or(() -> silent);
  }
}
