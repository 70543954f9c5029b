package majorant.verify.fault;

import java.util.Set;
import majorant.step.Rule;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Client;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.builtin.Reference;

/** The reference's answers to one operation, through a faulty layer of plumbing. */
final class Tampered {
  static final Responder REFERENCE = Responder.of(new Reference(Rule.SHARP));

  private Tampered() {}

  static Implementation of(Operation operation, Responder layer) {
    Hello hello = Hello.of(new Offering(operation));
    return new Client(hello, null, layer);
  }

  private record Offering(Operation operation) implements Implementation {
    @Override
    public Set<Operation> operations() {
      return Set.of(operation);
    }
  }
}
