package org.psep.internal.formula;

import org.apache.commons.numbers.core.DD;

/**
 * A number of about 32 digits whose exponent has no practical limit: digits · 2^exponent. In it a
 * formula can cancel, overflow and underflow on the way to its result.
 */
final class Wide {
  static final Wide ZERO = of(0);
  static final Wide ONE = of(1);
  static final Wide PI = of(Math.PI, 1.2246467991473532e-16);
  static final Wide LN2 = of(0.6931471805599453, 2.3190468138462996e-17);

  /** Digits within 2^±this multiply without overflow, and keep their low part. */
  private static final int SPAN = 300;

  /** A sum this much smaller than its rounded terms is their noise, and counts as 0. */
  private static final double CANCELLED = 1e-29;

  /** Beyond this exponent a number is 0 or infinite, so that sums of exponents stay exact. */
  private static final long MAX_EXPONENT = 1L << 52;

  private final DD digits;
  private final long exponent;

  private Wide(DD digits, long exponent) {
    this.digits = digits;
    this.exponent = exponent;
  }

  static Wide of(double x) {
    return of(DD.of(x), 0);
  }

  /** The exact sum of two doubles. */
  static Wide of(double x, double offset) {
    return offset == 0 || !Double.isFinite(x + offset)
        ? of(x + offset)
        : of(DD.ofSum(x, offset), 0);
  }

  static Wide of(DD digits, long exponent) {
    double lead = digits.hi();
    if (lead == 0 || !Double.isFinite(lead)) {
      return new Wide(DD.of(lead), 0);
    }
    int own = Math.getExponent(lead);
    if (Math.abs(own + exponent) <= SPAN) {
      return new Wide(exponent == 0 ? digits : digits.scalb((int) exponent), 0);
    }
    return Math.abs(exponent) > MAX_EXPONENT
        ? of(lead * (exponent > 0 ? Double.POSITIVE_INFINITY : 0))
        : new Wide(digits.scalb(-own), exponent + own);
  }

  /** The nearest double. */
  double value() {
    return exponent == 0 ? digits.hi() : Math.scalb(digits.hi(), clamped(exponent));
  }

  /** The same in 32 digits, for a number within the range of doubles. */
  DD narrow() {
    return exponent == 0 ? digits : digits.scalb(clamped(exponent));
  }

  /** A shift that takes any double to 0 or infinity is as good as a greater one. */
  private static int clamped(long shift) {
    return (int) Math.max(-3000, Math.min(shift, 3000));
  }

  /** −1, 0, 1 or NaN. */
  double sign() {
    return Math.signum(digits.hi());
  }

  boolean isFinite() {
    return Double.isFinite(digits.hi());
  }

  private boolean isOrdinary() {
    return isFinite() && digits.hi() != 0;
  }

  /** ln|x| as a double. */
  double logSize() {
    return Math.log(Math.abs(digits.hi())) + exponent * Math.log(2);
  }

  Wide scaled(long powerOfTwo) {
    return powerOfTwo == 0 ? this : of(digits, exponent + powerOfTwo);
  }

  Wide negate() {
    return new Wide(digits.negate(), exponent);
  }

  Wide abs() {
    return sign() <= 0 ? (sign() == 0 ? ZERO : negate()) : this;
  }

  Wide plus(Wide other) {
    if (!isFinite() || !other.isFinite()) {
      return of(digits.hi() + other.digits.hi());
    }
    if (sign() == 0 || other.sign() == 0) {
      return sign() == 0 ? (other.sign() == 0 ? ZERO : other) : this;
    }
    long common = Math.max(exponent, other.exponent);
    DD first = exponent == common ? digits : digits.scalb(clamped(exponent - common));
    DD second =
        other.exponent == common
            ? other.digits
            : other.digits.scalb(clamped(other.exponent - common));
    DD sum = first.add(second);
    double noise = CANCELLED * Math.abs(first.hi());
    // Terms with short low parts, such as 1 and cos(1e-20), cancel exactly.
    return Math.abs(sum.hi()) < noise
            && Math.min(Math.abs(first.lo()), Math.abs(second.lo())) > 1e4 * noise
        ? ZERO
        : of(sum, common);
  }

  /**
   * A sum of terms that are known to be rounded: if it cancels, it is 0, not noise of either sign.
   */
  Wide plusRounded(Wide other) {
    Wide sum = plus(other);
    double share = Math.abs(sum.digits.hi() / digits.hi());
    return Math.scalb(share, clamped(sum.exponent - exponent)) < CANCELLED ? ZERO : sum;
  }

  Wide minus(Wide other) {
    return plus(other.negate());
  }

  /** A product in which an undefined factor yields to 0, so that (x > 0) * sqrt(x) is 0 below 0. */
  Wide times(Wide other) {
    if (isOrdinary() && other.isOrdinary()) {
      return of(digits.multiply(other.digits), exponent + other.exponent);
    }
    return (sign() == 0 && Double.isNaN(other.sign()))
            || (other.sign() == 0 && Double.isNaN(sign()))
        ? ZERO
        : of(digits.hi() * other.digits.hi());
  }

  Wide over(Wide other) {
    return isOrdinary() && other.isOrdinary()
        ? of(digits.divide(other.digits), exponent - other.exponent)
        : of(digits.hi() / other.digits.hi());
  }

  Wide sqrt() {
    return isOrdinary() && sign() > 0
        ? of(digits.scalb((int) (exponent & 1)).sqrt(), exponent >> 1)
        : of(Math.sqrt(digits.hi()));
  }
}
