package majorant.verify.engine.judge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import majorant.io.internal.json.Json;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;

/** A request, with the answers that the oracle accepts for each field of the reply. */
public abstract class Case {
  private final Request request;
  private final Tier tier;
  private final Map<String, List<AcceptedRange>> accepted = new LinkedHashMap<>();
  private Circumstances circumstances;

  protected Case(Request request, Tier tier) {
    this.request = request;
    this.tier = tier;
    this.circumstances = Circumstances.on(tier);
  }

  protected final void accept(String field, AcceptedRange range) {
    accept(field, List.of(range));
  }

  protected final void accept(String field, List<AcceptedRange> ranges) {
    accepted.put(field, ranges);
  }

  public final Request request() {
    return request;
  }

  /** Returns the tier whose tolerances apply. */
  public final Tier tier() {
    return tier;
  }

  /** Returns whether the request's r, if it has one, has only equal entries. */
  public final boolean isUniform() {
    return isUniform(request);
  }

  private static boolean isUniform(Request request) {
    return !request.json().has("r") || Arrays.stream(request.vector("r")).distinct().count() == 1;
  }

  /** Returns whether {@code hello} offers a request's kinds of objective, and its r. */
  public static boolean isOffered(Request request, Hello hello) {
    return hello.objectives().containsAll(request.json().findValuesAsText("type"))
        && (hello.vectorBarrier() || isUniform(request))
        && isWithinTheLimits(request, hello);
  }

  /** Returns false for a request of {@code solve} that is beyond the limits in {@code hello}. */
  public static boolean isWithinTheLimits(Request request, Hello hello) {
    return hello.limits().equals(Limits.NONE)
        || request.operation() != Operation.SOLVE
        || new LimitRules(hello.limits()).admits(request.problem());
  }

  /** Returns the accepted answers for a field that is a vector. */
  public final List<AcceptedRange> ranges(String field) {
    return Objects.requireNonNull(accepted.get(field), field);
  }

  /** Returns the accepted answers for a field that is a number. */
  public final AcceptedRange range(String field) {
    return ranges(field).get(0);
  }

  /**
   * Returns how far {@code lower} may lie above {@code upper}, where in truth it does not: as far
   * as their accepted ranges overlap, which is 0 unless the two are all but equal.
   */
  public final double overlap(String lower, String upper) {
    return range(lower).overlap(range(upper));
  }

  /** Returns how far above {@code value} an accepted answer for a field may lie; mostly 0. */
  public final double reachAbove(String field, double value) {
    return range(field).overlap(AcceptedRange.exactly(value));
  }

  /** Returns how far below {@code value} an accepted answer for a field may lie; mostly 0. */
  public final double reachBelow(String field, double value) {
    return AcceptedRange.exactly(value).overlap(range(field));
  }

  /** Returns how the case is asked, and how a failure counts. */
  public final Circumstances circumstances() {
    return circumstances;
  }

  /** Sets the {@link #circumstances} of a case that has just been made. */
  public static <C extends Case> C under(Circumstances circumstances, C made) {
    ((Case) made).circumstances = circumstances;
    return made;
  }

  /** Returns what {@link Source#restore} needs beside the request: the answer that was planted. */
  public ObjectNode planted() {
    return Json.object();
  }

  /** Returns the statuses that are right, where the case decides which; else none. */
  public Set<String> statuses() {
    return Set.of();
  }

  /** Returns the status that is true, if the operation's reply has one. */
  public Optional<String> trueStatus() {
    return Optional.empty();
  }

  /** Returns this case for a solver that prints only so many digits, if its limits can say so. */
  public Optional<Case> printedTo(int digits) {
    return Optional.empty();
  }

  /** Returns the most significant digits of its data, where those are short by default; else 0. */
  public int digits() {
    return 0;
  }

  /** Returns the kind of bug that it exposes, where the case alone tells. */
  public Optional<String> exposedBug() {
    return Optional.empty();
  }

  /** Returns whether no case like this is slow by right, so that a short wait shows a hang. */
  public boolean isQuick() {
    return false;
  }

  /** Returns whether a reply to it fails in the way of one to a more complex case. */
  public boolean failsAlike(Reply reply, Reply other) {
    boolean sameStatus = reply.json().path("status").equals(other.json().path("status"));
    boolean sameEnd = reply.givesUp() ? other.givesUp() : sameStatus;
    return !reply.timedOut() && reply.has("error") == other.has("error") && sameEnd;
  }

  /** Returns further files for a bug report, under the endings of their names. */
  public Map<String, String> attachments() {
    return Map.of();
  }

  /** Returns, under short labels, what lets a reader check by hand that a reply is wrong. */
  public Map<String, String> explain(Reply reply) {
    return Map.of();
  }

  /** Returns whether each number that a reply has is within its accepted range. */
  public final boolean acceptsTheValuesOf(Reply reply) {
    return accepted.keySet().stream()
        .filter(reply::has)
        .allMatch(field -> accepts(field, reply.vector(field)));
  }

  /** Returns whether each entry of a field is within its accepted range. */
  public final boolean accepts(String field, double[] values) {
    List<AcceptedRange> ranges = ranges(field);
    return values.length == ranges.size()
        && IntStream.range(0, values.length).allMatch(i -> ranges.get(i).contains(values[i]));
  }

  /** Returns a right reply. */
  public ObjectNode expected() {
    ObjectNode json = Json.object();
    accepted.forEach((field, ranges) -> json.set(field, numbers(ranges, AcceptedRange::value)));
    return json;
  }

  /** Returns the least and the greatest accepted value of each field. */
  public ObjectNode tolerance() {
    ObjectNode json = Json.object();
    accepted.forEach((field, ranges) -> json.set(field, ends(ranges)));
    return json;
  }

  protected static ObjectNode ends(List<AcceptedRange> ranges) {
    ObjectNode json = Json.object().set("low", numbers(ranges, AcceptedRange::low));
    return json.set("high", numbers(ranges, AcceptedRange::high));
  }

  private static JsonNode numbers(
      List<AcceptedRange> ranges, ToDoubleFunction<AcceptedRange> part) {
    double[] values = ranges.stream().mapToDouble(part).toArray();
    return values.length == 1 ? Json.object().numberNode(values[0]) : Json.array(values);
  }
}
