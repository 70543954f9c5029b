package majorant.verify.engine.check;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.Property;

/** Marks a jqwik property as one check of the suite. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Property
public @interface Check {
  /** The id, OP.ASPECT. */
  String id();

  /** The section of the paper. */
  String section();

  /** What must hold, in ASCII. */
  String statement();

  /** What an implementation must offer or reply for the property's assumptions to hold. */
  String needs() default "";

  /** Whether a failure means that a wrong point was called optimal. */
  boolean falseOptimal() default false;

  /** The invariant of the method that this check is part of, if any. */
  Invariant[] invariant() default {};
}
