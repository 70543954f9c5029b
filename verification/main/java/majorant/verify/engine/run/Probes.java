package majorant.verify.engine.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import majorant.verify.engine.assertion.WrongQuantity;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;

/** The experiments that one failure allows. After a crash or a hang nothing more is asked. */
final class Probes implements FailureLab {
  /** Enough tries to meet each kind of input, and a size at which each is quick. */
  private static final int SAMPLES = 130;

  private static final int MOST_VARIABLES = 8;

  private final CheckEntry check;
  private final Subject subject;
  private final FindingMaker maker;
  private final Case input;
  private final Attempt failure;
  private boolean broken;

  Probes(FindingMaker maker, Case input, Attempt failure) {
    this.check = maker.check();
    this.subject = maker.subject();
    this.maker = maker;
    this.input = input;
    this.failure = failure;
    this.broken = failure.reply().timedOut();
  }

  @Override
  public Hello hello() {
    return subject.hello;
  }

  @Override
  public Case input() {
    return input;
  }

  @Override
  public Reply reply() {
    return failure.reply();
  }

  @Override
  public String quantity() {
    return failure.wrongQuantity().map(WrongQuantity::quantity).orElse("");
  }

  @Override
  public boolean keepsSixDigits() {
    return maker.keepsSixDigits(input, reply());
  }

  @Override
  public List<Case> samples() {
    return maker
        .samples(SAMPLES)
        .filter(sample -> sample.request().json().at("/problem/x0").size() <= MOST_VARIABLES)
        .toList();
  }

  @Override
  public Case restore(Request request, JsonNode planted) {
    return check.source().restore(request, planted, subject.hello, input.tier());
  }

  @Override
  public Reply ask(Request request) {
    if (broken) {
      throw new Inconclusive();
    }
    if (!Case.isWithinTheLimits(request, subject.hello)) {
      throw new IllegalArgumentException("the probe is beyond the limits");
    }
    Reply reply = subject.probe(request).reply();
    broken = reply.costARestart();
    return reply;
  }

  @Override
  public Optional<Boolean> accepts(Case other, Reply reply) {
    Attempt attempt = check.judge(other, subject.hello, reply);
    return attempt.held() || attempt.failed() ? Optional.of(attempt.held()) : Optional.empty();
  }
}
