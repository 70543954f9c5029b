package majorant.verify.engine.run;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.Attempt;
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
 * reply. Crashes and hangs are costly, so only so many of them are put up with.
 */
final class Subject {
  private static final int REMEMBERED = 10_000;

  /** After this many time-outs with no reply between them, nothing more is asked. */
  private static final int MOST_SILENCES = 3;

  /** After a hang, a reply may take this many times as long as the slowest so far. */
  private static final int SLOWER = 10;

  private static final Duration LEAST_PATIENCE = Duration.ofMillis(200);

  /** The brief time-outs of an operation on a tier, and the crashes of a group, to put up with. */
  private static final int SPARE = 5;

  /** A general solver's rarer bugs take many more cases to show. */
  private static final int SPARE_IF_QUICK = 20;

  /** One more crash is put up with for every so many answers. */
  private static final int ANSWERS_TO_A_CRASH = 10;

  private record Asked(List<Request> before, Request request) {}

  /**
   * Cases that share one wait for a hang. A hang is a finding of the checks that draw its case, so
   * each source has its own groups, and each verdict of a general model too.
   */
  private static final class Group {
    boolean hung;
    int crashes;
    int answers;
  }

  final Hello hello;
  private final Responder responder;
  private final Map<Asked, Exchange> exchanges = new LinkedHashMap<>();
  private final Map<Request, Exchange> alone = new HashMap<>();
  private final Map<List<Object>, Group> groups = new HashMap<>();
  private final Map<List<Object>, Set<Asked>> brieflyUnanswered = new HashMap<>();
  private final Set<Operation> answered = EnumSet.noneOf(Operation.class);

  /**
   * What has timed out since the last reply: operations, with the true status where they have one.
   */
  private final Set<List<Object>> silent = new HashSet<>();

  private History history = History.EMPTY;
  private long slowestNanos;

  /** Takes the implementation, and a way to get a fresh one where it is a Java object. */
  Subject(Implementation implementation, Supplier<Implementation> fresh) {
    this.hello = Hello.of(implementation);
    this.responder = Responder.restarting(implementation, fresh);
  }

  /**
   * Asks a request of a try. One hang must not hide a wrong answer to a later case, so those are
   * still asked, but briefly.
   *
   * @throws Attempt.UnansweredException if it is not sent, or a brief wait is in vain
   */
  Exchange askInTurn(Source<?> source, Case input, Request request) {
    Asked asked = asked(input, request);
    Exchange known = exchanges.get(asked);
    if (known != null) {
      return known;
    }
    Operation operation = request.operation();
    Tier tier = input.circumstances().tier();
    boolean lenient = input.circumstances().mayGiveUp();
    List<Object> topic = List.of(operation, input.trueStatus());
    Group group =
        groups.computeIfAbsent(
            List.of(lenient ? operation : source, tier, topic), key -> new Group());
    Set<Asked> inVain =
        brieflyUnanswered.computeIfAbsent(List.of(operation, tier), key -> new HashSet<>());
    int spare = input.isQuick() ? SPARE_IF_QUICK : SPARE;
    boolean hopeless =
        group.hung
            ? lenient || !hasAnswered() || inVain.size() == spare || inVain.contains(asked)
            : silent.contains(topic) && !answered.contains(operation);
    if (hopeless || group.crashes >= spare + group.answers / ANSWERS_TO_A_CRASH) {
      throw new Attempt.UnansweredException();
    }
    Exchange exchange = group.hung ? askBriefly(request) : send(asked.before(), asked.request());
    if (exchange.reply().timedOut() && group.hung) {
      inVain.add(asked);
      throw new Attempt.UnansweredException();
    }
    if (exchange.reply().timedOut()) {
      group.hung = true;
      if (!lenient) {
        silent.add(topic);
      }
    } else if (exchange.reply().costARestart()) {
      group.crashes++;
    } else {
      group.answers++;
    }
    return remembered(asked, exchange);
  }

  /** Asks a request of a case, whatever has happened before. */
  Exchange ask(Case input, Request request) {
    return ask(asked(input, request));
  }

  /** Asks a request that belongs to no case. */
  Exchange probe(Request request) {
    return ask(new Asked(List.of(), request));
  }

  private Exchange ask(Asked asked) {
    Exchange known = exchanges.get(asked);
    return known != null ? known : remembered(asked, send(asked.before(), asked.request()));
  }

  private Asked asked(Case input, Request request) {
    if (!Case.isWithinTheLimits(request, hello)) {
      throw new TestAbortedException("beyond the limits");
    }
    // The case's own copy is the one to keep, since it is in memory already.
    return request.equals(input.request())
        ? new Asked(input.circumstances().before(), input.request())
        : new Asked(List.of(), request);
  }

  /** Returns whether any request was answered, so that it is known how long that takes. */
  boolean hasAnswered() {
    return !answered.isEmpty();
  }

  /** Asks with little patience, so a time-out here is only a sign of a hang. */
  Exchange askBriefly(Request request) {
    long nanos = Math.max(LEAST_PATIENCE.toNanos(), SLOWER * slowestNanos);
    return recorded(request, responder.askWithin(request, Duration.ofNanos(nanos)));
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
    history = reply.costARestart() ? History.EMPTY : exchange.history();
    if (!reply.costARestart()) {
      answered.add(request.operation());
    }
    if (!reply.timedOut()) {
      silent.clear();
    }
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

  /** Returns why the cases of a source cannot be asked, if they cannot. */
  Optional<String> obstacle(Source<?> source) {
    String given = "not asked, after " + MOST_SILENCES + " time-outs in a row";
    return source
        .lack(hello)
        .or(() -> Optional.of(given).filter(why -> silent.size() >= MOST_SILENCES));
  }
}
