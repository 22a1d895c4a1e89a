package org.psep.internal.formula;

import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** The exponential, the logarithm, powers and the sine, to the digits of a {@link Wide}. */
final class Elementary {
  /** 1/k!, as far as a series in an argument below 1 needs them for 32 digits. */
  private static final DD[] INVERSE_FACTORIALS = inverseFactorials(32);

  /** The exponential is reduced by a table with this many steps in a doubling. */
  private static final int STEPS = 256;

  private static final Wide LOG_STEP = Wide.LN2.over(Wide.of(STEPS));

  /** 2^(j/STEPS). */
  private static final Wide[] POWERS =
      IntStream.range(0, STEPS)
          .mapToObj(j -> series(LOG_STEP.times(Wide.of(j)), 0, 1))
          .toArray(Wide[]::new);

  /** Beyond this, reducing an argument by ln 2 or π/2 leaves fewer digits than a double has. */
  private static final double REDUCIBLE = 1e15;

  /** Whole powers up to this are products, which keep the sign and are exact where they can be. */
  private static final int MAX_PRODUCT = 1024;

  private Elementary() {}

  private static DD[] inverseFactorials(int count) {
    DD[] all = new DD[count];
    all[0] = DD.ONE;
    for (int k = 1; k < count; k++) {
      all[k] = all[k - 1].divide(k);
    }
    return all;
  }

  /** Σ z^j / (first + j·stride)!, over the terms that count. */
  private static Wide series(Wide z, int first, int stride) {
    DD argument = z.narrow();
    int last = first + stride;
    int lastWide = last;
    for (double power = Math.abs(argument.hi());
        last + stride < INVERSE_FACTORIALS.length && power * INVERSE_FACTORIALS[last].hi() > 1e-33;
        power *= Math.abs(argument.hi())) {
      // Terms below 1e-17 need no more digits than a double has.
      lastWide = power * INVERSE_FACTORIALS[last].hi() > 1e-17 ? last : lastWide;
      last += stride;
    }
    double small = 0;
    for (int k = last; k > lastWide; k -= stride) {
      small = (small + INVERSE_FACTORIALS[k].hi()) * argument.hi();
    }
    DD sum = INVERSE_FACTORIALS[lastWide].add(small);
    for (int k = lastWide - stride; k >= first; k -= stride) {
      sum = sum.multiply(argument).add(INVERSE_FACTORIALS[k]);
    }
    return Wide.of(sum, 0);
  }

  static Wide exp(Wide t) {
    if (!(Math.abs(t.value()) < REDUCIBLE)) {
      return Wide.of(Math.exp(t.value()));
    }
    double steps = Math.rint(t.value() / LOG_STEP.value());
    return series(t.minus(LOG_STEP.times(Wide.of(steps))), 0, 1)
        .times(POWERS[Math.floorMod((long) steps, STEPS)])
        .scaled(Math.floorDiv((long) steps, STEPS));
  }

  static Wide expm1(Wide t) {
    return Math.abs(t.value()) < 0.5 ? t.times(series(t, 1, 1)) : exp(t).minus(Wide.ONE);
  }

  static Wide log(Wide t) {
    if (!(t.sign() > 0 && t.isFinite())) {
      return Wide.of(t.sign() >= 0 ? t.logSize() : Double.NaN);
    }
    if (Math.abs(t.value() - 1) < 0.25) {
      return log1p(t.minus(Wide.ONE));
    }
    Wide guess = Wide.of(t.logSize());
    Wide excess = t.times(exp(guess.negate())).minus(Wide.ONE);
    return excess.isFinite() ? guess.plus(Wide.of(Math.log1p(excess.value()))) : guess;
  }

  static Wide log1p(Wide t) {
    if (!(Math.abs(t.value()) < 0.3)) {
      return log(t.plus(Wide.ONE));
    }
    // One step of Newton's method doubles the digits.
    Wide guess = Wide.of(Math.log1p(t.value()));
    return guess.plus(t.minus(expm1(guess)).over(t.plus(Wide.ONE)));
  }

  static Wide pow(Wide base, Wide power) {
    double p = power.value();
    if (base.sign() == 0 || !base.isFinite() || !Double.isFinite(p)) {
      return Wide.of(Math.pow(base.value(), p));
    }
    boolean whole = p == Math.rint(p);
    if (whole
        && Math.abs(p) <= MAX_PRODUCT
        && (base.sign() < 0 || power.minus(Wide.of(p)).sign() == 0)) {
      Wide product = Wide.ONE;
      Wide square = base;
      for (int rest = (int) Math.abs(p); rest > 0; rest >>= 1) {
        product = rest % 2 == 1 ? product.times(square) : product;
        square = rest > 1 ? square.times(square) : square;
      }
      return p < 0 ? Wide.ONE.over(product) : product;
    }
    Wide size = exp(power.times(log(whole ? base.abs() : base)));
    return base.sign() < 0 && p % 2 != 0 ? size.negate() : size;
  }

  /** sin(t + quarters·π/2). */
  static Wide sin(Wide t, int quarters) {
    if (!(Math.abs(t.value()) < REDUCIBLE)) {
      return Wide.of(quarters == 0 ? Math.sin(t.value()) : Math.cos(t.value()));
    }
    double turns = Math.rint(t.value() / (Math.PI / 2));
    Wide rest = t.minus(Wide.PI.times(Wide.of(turns / 2)));
    Wide z = rest.times(rest).negate();
    int quadrant = Math.floorMod((long) turns + quarters, 4);
    Wide size = quadrant % 2 == 0 ? rest.times(series(z, 1, 2)) : series(z, 0, 2);
    return quadrant < 2 || size.sign() == 0 ? size : size.negate();
  }
}
