package org.psep.internal.formula;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.InverseErf;

/** The functions of one argument that a formula can use, with their derivatives. */
final class Functions {
  /** A function; {@code branch} numbers its smooth stretches. */
  record Unary(DoubleUnaryOperator value, DoubleUnaryOperator slope, DoubleUnaryOperator branch) {}

  private static final double ERF_SLOPE = 2 / Math.sqrt(Math.PI);
  static final Unary LOG = smooth(Math::log, t -> 1 / t);
  static final Map<String, Unary> ALL = table();

  private Functions() {}

  private static Map<String, Unary> table() {
    Map<String, Unary> all = new TreeMap<>();
    all.put("abs", new Unary(Math::abs, Math::signum, t -> t < 0 ? 0 : 1));
    all.put("sign", new Unary(Math::signum, t -> 0, t -> t < 0 ? 0 : 1));
    all.put("floor", new Unary(Math::floor, t -> 0, Math::floor));
    all.put("ceil", new Unary(Math::ceil, t -> 0, Math::ceil));
    all.put(
        "cbrt",
        new Unary(Math::cbrt, t -> 1 / (3 * Math.pow(Math.cbrt(t), 2)), t -> t < 0 ? 0 : 1));
    all.put("sqrt", smooth(Math::sqrt, t -> 0.5 / Math.sqrt(t)));
    all.put("exp", smooth(Math::exp, Math::exp));
    all.put("expm1", smooth(Math::expm1, Math::exp));
    all.put("log", LOG);
    all.put("ln", LOG);
    all.put("log1p", smooth(Math::log1p, t -> 1 / (1 + t)));
    all.put("log2", smooth(t -> Math.log(t) / Math.log(2), t -> 1 / (t * Math.log(2))));
    all.put("log10", smooth(Math::log10, t -> 1 / (t * Math.log(10))));
    all.put("sin", smooth(Math::sin, Math::cos));
    all.put("cos", smooth(Math::cos, t -> -Math.sin(t)));
    all.put("tan", smooth(Math::tan, t -> Math.pow(Math.cos(t), -2)));
    all.put("asin", smooth(Math::asin, t -> 1 / Math.sqrt((1 - t) * (1 + t))));
    all.put("acos", smooth(Math::acos, t -> -1 / Math.sqrt((1 - t) * (1 + t))));
    all.put("atan", smooth(Math::atan, t -> 1 / (1 + t * t)));
    all.put("sinh", smooth(Math::sinh, Math::cosh));
    all.put("cosh", smooth(Math::cosh, Math::sinh));
    all.put("tanh", smooth(Math::tanh, t -> Math.pow(Math.cosh(t), -2)));
    all.put("sech", smooth(t -> 1 / Math.cosh(t), t -> -Math.tanh(t) / Math.cosh(t)));
    all.put("asinh", smooth(FastMath::asinh, t -> 1 / Math.hypot(1, t)));
    all.put("atanh", smooth(FastMath::atanh, t -> 1 / ((1 - t) * (1 + t))));
    all.put("erf", smooth(Erf::value, t -> ERF_SLOPE * Math.exp(-t * t)));
    all.put("erfc", smooth(Erfc::value, t -> -ERF_SLOPE * Math.exp(-t * t)));
    all.put(
        "erfinv",
        smooth(InverseErf::value, t -> Math.exp(Math.pow(InverseErf.value(t), 2)) / ERF_SLOPE));
    all.put("gamma", smooth(Gamma::value, t -> Gamma.value(t) * Digamma.value(t)));
    return Collections.unmodifiableMap(all);
  }

  private static Unary smooth(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
    return new Unary(value, slope, t -> 0);
  }
}
