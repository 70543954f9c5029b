package majorant.verify.engine.protocol;

import java.util.Optional;
import java.util.Set;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;

/** An implementation that offers what its {@code hello} said. */
public interface DeclaredImplementation extends Implementation {
  Hello hello();

  @Override
  default String name() {
    return hello().name();
  }

  @Override
  default Set<Operation> operations() {
    return hello().operations();
  }

  @Override
  default Set<String> objectives() {
    return hello().objectives();
  }

  @Override
  default boolean vectorBarrier() {
    return hello().vectorBarrier();
  }

  @Override
  default Optional<String> rule() {
    return hello().rule();
  }

  @Override
  default boolean halvesTheSecant() {
    return hello().halvesTheSecant();
  }

  @Override
  default Limits limits() {
    return hello().limits();
  }
}
