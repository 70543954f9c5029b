package majorant.verify.engine.check;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import org.junit.platform.commons.support.ReflectionSupport;

/** Calls the method of a property once. */
@FunctionalInterface
public interface PropertyCall {

  /** Returns what the method threw. */
  Optional<Throwable> with(List<Object> arguments);

  /** Returns the call of a method on an object. */
  static PropertyCall of(Object target, Method property) {
    property.setAccessible(true);
    return arguments -> {
      try {
        property.invoke(target, arguments.toArray());
        return Optional.empty();
      } catch (InvocationTargetException e) {
        return Optional.ofNullable(e.getCause());
      } catch (IllegalAccessException e) {
        throw new LinkageError("the property was made accessible", e);
      }
    };
  }

  /** Returns the inputs of a property: what the provider that its first parameter names returns. */
  static Arbitrary<?> inputs(Object target, Method property) {
    String name = property.getParameters()[0].getAnnotation(ForAll.class).value();
    Method provider = ReflectionSupport.findMethod(target.getClass(), name).orElseThrow();
    return (Arbitrary<?>) ReflectionSupport.invokeMethod(provider, target);
  }
}
