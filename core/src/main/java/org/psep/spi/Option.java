package org.psep.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a component of an options record, for validation, {@code psep list} and {@code psep
 * schema} alike. An option is required unless it has a default or is an {@code Optional}.
 *
 * <p>A component is an {@code int}, {@code long}, {@code double}, {@code boolean} or its box, a
 * {@code String}, an enum, a {@code Path} to an input file, an {@code Object} for either a {@code
 * Long} or a {@code String}, another such record, any kind of part, or a {@code List} or {@code
 * Optional} of these.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Option {
  /** Returns what the option means, in a few words. */
  String help();

  /** Returns the default as a user would type it: one word or number, or empty if there is none. */
  String defaultValue() default "";

  /** Returns a value for examples as it would stand in YAML, if there is no default. */
  String example() default "";

  /** Returns the least number allowed. */
  double min() default Double.NEGATIVE_INFINITY;

  /** Returns the greatest number allowed. */
  double max() default Double.POSITIVE_INFINITY;

  /** Tells whether the number must be greater than 0. */
  boolean positive() default false;

  /** Tells whether the number may be infinite. */
  boolean infinite() default false;

  /** Returns a word, such as "auto", that stands for an empty {@code Optional}. */
  String orWord() default "";

  /**
   * Returns the names that people know the option by elsewhere, such as "sigma" for {@code sd}.
   * They are not accepted, but whoever types one is pointed to this option. If the values differ,
   * say how after a colon: "variance: sd is its square root".
   */
  String[] otherNames() default {};
}
