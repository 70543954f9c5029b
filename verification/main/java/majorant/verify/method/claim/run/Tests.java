package majorant.verify.method.claim.run;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/**
 * Marks a property of a {@link Claims} class as a test of one claim. Under JUnit it passes if it
 * ends as the claim's recorded verdict says, so a false statement passes by being refuted.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Property
@AddLifecycleHook(ClaimHook.class)
public @interface Tests {

  /** Which form of a claim a property states. */
  enum Form {
    /** The statement as printed. */
    PRINTED,
    /** The statement under its condition. */
    CONDITIONED,
    /** What is true instead. */
    AMENDED,
    /** The printed statement at one known counterexample. */
    PINNED
  }

  /** The claim's id. */
  String value();

  Form as() default Form.PRINTED;

  /** The default number of inputs; a property that passes over some of them asks for more. */
  int tries() default Claims.TRIES;
}
