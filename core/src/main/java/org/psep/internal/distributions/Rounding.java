package org.psep.internal.distributions;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.psep.model.Atom;
import org.psep.model.Distribution;

/**
 * Undoes the rounding of arithmetic on decimals. Three times 0.1 must be the 0.3 that a user types,
 * or that another component of a mixture holds: an atom that is missed leaves a gap in its place.
 */
public final class Rounding {
  /** Decimals of this many digits lie some 50 doubles apart, so the nearest is the one meant. */
  private static final int DIGITS = 14;

  /** Chance puts one number in 10⁸ within rounding of a decimal of this many digits. */
  private static final int FEW_DIGITS = 7;

  /** The largest relative error of one rounding. */
  static final double UNIT = 0x1p-53;

  /** How many doubles apart two ways of computing one number may leave it. */
  private static final int ULPS = 4;

  /** The powers of ten that are doubles. */
  private static final double[] TENS = DoubleStream.iterate(1, t -> 10 * t).limit(23).toArray();

  private Rounding() {}

  /** scale·t + shift, or the short decimal that it misses by rounding alone. */
  public static double affine(double scale, double t, double shift) {
    double product = scale * t;
    double x = product + shift;
    // A mirror or a power of two rounds nothing, and nor does anything done to 0.
    if (t == 0 || (shift == 0 && (isPowerOfTwo(scale) || isPowerOfTwo(t)))) {
      return x;
    }
    double size = Math.max(Math.abs(product), Math.abs(shift));
    // The product carries three roundings, and the shift and the sum one each.
    double error = UNIT * (3 * Math.abs(product) + Math.abs(shift) + Math.abs(x));
    double nearest = decimal(x, size, error, DIGITS);
    // One number in ten lies that near such a decimal by chance, so more evidence is needed: the
    // decimal is very short, as 49 × (1/49) is, or arithmetic on the decimals as typed gives it.
    return nearest == x
            || decimal(nearest, size, Double.POSITIVE_INFINITY, FEW_DIGITS) == nearest
            || BigDecimal.valueOf(scale)
                    .multiply(BigDecimal.valueOf(t))
                    .add(BigDecimal.valueOf(shift))
                    .compareTo(BigDecimal.valueOf(nearest))
                == 0
        ? nearest
        : x;
  }

  private static boolean isPowerOfTwo(double x) {
    return Math.abs(x) == Math.scalb(1.0, Math.getExponent(x));
  }

  /** The short decimal within an error of x, a sum of terms of the given size; or else x. */
  static double decimal(double x, double size, double error) {
    return decimal(x, size, error, DIGITS);
  }

  private static double decimal(double x, double size, double error, int digits) {
    if (!Double.isFinite(x) || !Logs.isNormal(size)) {
      return x;
    }
    int places = digits - 1 - (int) Math.floor(Math.log10(size));
    double nearest =
        places >= 0 && places < TENS.length
            ? Math.rint(x * TENS[places]) / TENS[places]
            : new BigDecimal(x).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
    return Math.abs(nearest - x) <= error ? nearest + 0.0 : x;
  }

  /** The atom that x misses by rounding alone, as 1 − 1/3 does 2/3; or else x. */
  public static double ontoAtom(Distribution mu, double x) {
    if (!Double.isFinite(x)) {
      return x;
    }
    double slack = ULPS * Math.ulp(x);
    return mu.atoms(x - slack, x + slack).stream()
        .map(Atom::x)
        .min(Comparator.comparingDouble(atom -> Math.abs(atom - x)))
        .orElse(x);
  }

  /** The same, but an atom at a short decimal can be typed, so an end beside it is meant. */
  static double ontoRoundedAtom(Distribution mu, double x) {
    double atom = ontoAtom(mu, x);
    return decimal(atom, Math.abs(atom), Double.POSITIVE_INFINITY) == atom ? x : atom;
  }
}
