package org.psep.internal.formula;

import static org.psep.internal.formula.Elementary.exp;
import static org.psep.internal.formula.Elementary.expm1;
import static org.psep.internal.formula.Elementary.log;
import static org.psep.internal.formula.Elementary.log1p;
import static org.psep.internal.formula.Elementary.sin;
import static org.psep.internal.formula.Wide.ONE;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;

/** The functions of one argument that a formula can use, with their derivatives. */
final class Functions {
  /**
   * A function.
   *
   * @param slope the derivative, from the argument and the value
   * @param branch numbers its smooth stretches, if it has several
   * @param spacing the distance between its zeros, turns, poles and steps, if they repeat; or 0
   */
  record Unary(
      UnaryOperator<Wide> value,
      BinaryOperator<Wide> slope,
      @Nullable ToDoubleFunction<Wide> branch,
      Wide spacing) {}

  private static final Wide ERF_SLOPE = Wide.of(2).over(Wide.PI.sqrt());
  private static final Wide QUARTER_TURN = Wide.PI.scaled(-1);
  private static final Wide THIRD = ONE.over(Wide.of(3));
  private static final Wide LN10 = log(Wide.of(10));
  static final Unary MINUS = smooth(Wide::negate, (t, v) -> ONE.negate());
  static final Unary PLUS = smooth(t -> t, (t, v) -> ONE);
  static final Map<String, Unary> ALL = table();

  private Functions() {}

  private static Map<String, Unary> table() {
    Map<String, Unary> all = new TreeMap<>();
    all.put("abs", kinked(Wide::abs, (t, v) -> Wide.of(t.sign())));
    all.put("sign", kinked(t -> Wide.of(t.sign()), (t, v) -> Wide.ZERO));
    all.put("floor", stairs(Math::floor));
    all.put("ceil", stairs(Math::ceil));
    all.put(
        "cbrt",
        kinked(
            t -> Elementary.pow(t.abs(), THIRD).times(Wide.of(t.sign() < 0 ? -1 : 1)),
            (t, v) -> THIRD.over(v.times(v))));
    all.put("sqrt", smooth(Wide::sqrt, (t, v) -> ONE.over(v.abs().scaled(1))));
    all.put("exp", smooth(Elementary::exp, (t, v) -> v));
    all.put("expm1", smooth(Elementary::expm1, (t, v) -> exp(t)));
    all.put("log", smooth(Elementary::log, (t, v) -> ONE.over(t)));
    all.put("ln", smooth(Elementary::log, (t, v) -> ONE.over(t)));
    all.put("log1p", smooth(Elementary::log1p, (t, v) -> ONE.over(ONE.plus(t))));
    all.put("log2", smooth(t -> log(t).over(Wide.LN2), (t, v) -> ONE.over(t.times(Wide.LN2))));
    all.put("log10", smooth(t -> log(t).over(LN10), (t, v) -> ONE.over(t.times(LN10))));
    all.put("sin", periodic(t -> sin(t, 0), (t, v) -> sin(t, 1)));
    all.put("cos", periodic(t -> sin(t, 1), (t, v) -> sin(t, 0).negate()));
    all.put("tan", periodic(Functions::tan, (t, v) -> ONE.plus(v.times(v))));
    all.put("asin", smooth(Functions::asin, (t, v) -> ONE.over(coSquare(t).sqrt())));
    all.put("acos", smooth(Functions::acos, (t, v) -> ONE.over(coSquare(t).sqrt()).negate()));
    all.put("atan", smooth(Functions::atan, (t, v) -> ONE.over(ONE.plus(t.times(t)))));
    all.put("sinh", smooth(Functions::sinh, (t, v) -> cosh(t)));
    all.put("cosh", smooth(Functions::cosh, (t, v) -> sinh(t)));
    all.put("tanh", smooth(Functions::tanh, (t, v) -> Elementary.pow(cosh(t), Wide.of(-2))));
    all.put("sech", smooth(t -> ONE.over(cosh(t)), (t, v) -> tanh(t).times(v).negate()));
    all.put("asinh", smooth(Functions::asinh, (t, v) -> ONE.over(hypot(t))));
    all.put(
        "atanh",
        smooth(t -> log1p(t).minus(log1p(t.negate())).scaled(-1), (t, v) -> ONE.over(coSquare(t))));
    all.put("erf", smooth(Functions::erf, (t, v) -> ERF_SLOPE.times(bell(t))));
    all.put("erfc", smooth(Functions::erfc, (t, v) -> ERF_SLOPE.times(bell(t)).negate()));
    all.put("erfinv", smooth(Functions::erfinv, (t, v) -> exp(v.times(v)).over(ERF_SLOPE)));
    all.put(
        "gamma", smooth(Functions::gamma, (t, v) -> v.times(Wide.of(Digamma.value(t.value())))));
    return Collections.unmodifiableMap(all);
  }

  private static Unary smooth(UnaryOperator<Wide> value, BinaryOperator<Wide> slope) {
    return new Unary(value, slope, null, Wide.ZERO);
  }

  private static Unary kinked(UnaryOperator<Wide> value, BinaryOperator<Wide> slope) {
    return new Unary(value, slope, t -> t.sign() < 0 ? 0 : 1, Wide.ZERO);
  }

  private static Unary periodic(UnaryOperator<Wide> value, BinaryOperator<Wide> slope) {
    return new Unary(value, slope, null, QUARTER_TURN);
  }

  private static Unary stairs(DoubleUnaryOperator round) {
    ToDoubleFunction<Wide> step = t -> round.applyAsDouble(t.value());
    return new Unary(t -> Wide.of(step.applyAsDouble(t)), (t, v) -> Wide.ZERO, step, ONE);
  }

  /** 1 − t². */
  private static Wide coSquare(Wide t) {
    return ONE.minus(t).times(ONE.plus(t));
  }

  private static Wide hypot(Wide t) {
    return ONE.plus(t.times(t)).sqrt();
  }

  private static Wide bell(Wide t) {
    return exp(t.times(t).negate());
  }

  private static Wide withSignOf(Wide t, Wide size) {
    return t.sign() < 0 ? size.negate() : size;
  }

  private static Wide tan(Wide t) {
    return sin(t, 0).over(sin(t, 1));
  }

  private static Wide atan(Wide t) {
    if (Math.abs(t.value()) > 1) {
      return withSignOf(t, QUARTER_TURN).minus(atan(ONE.over(t)));
    }
    // One step of Newton's method doubles the digits.
    Wide guess = Wide.of(Math.atan(t.value()));
    return guess.plus(t.minus(tan(guess)).over(ONE.plus(t.times(t))));
  }

  private static Wide asin(Wide t) {
    return atan(t.over(coSquare(t).sqrt().abs()));
  }

  private static Wide acos(Wide t) {
    return atan(ONE.minus(t).over(ONE.plus(t)).sqrt()).scaled(1);
  }

  private static Wide sinh(Wide t) {
    return expm1(t).minus(expm1(t.negate())).scaled(-1);
  }

  private static Wide cosh(Wide t) {
    Wide growing = exp(t.abs());
    return growing.plus(ONE.over(growing)).scaled(-1);
  }

  private static Wide tanh(Wide t) {
    Wide drop = expm1(t.abs().scaled(1).negate());
    return withSignOf(t, drop.negate().over(drop.plus(Wide.of(2))));
  }

  private static Wide asinh(Wide t) {
    return t.isFinite()
        ? withSignOf(t, log1p(t.abs().plus(t.times(t).over(ONE.plus(hypot(t))))))
        : t;
  }

  private static Wide erf(Wide t) {
    return Math.abs(t.value()) > 0.5
        ? withSignOf(t, ONE.minus(erfc(t.abs())))
        : Wide.of(Erf.value(t.value()));
  }

  private static Wide erfc(Wide t) {
    return t.value() > 0.5 ? bell(t).times(Wide.of(Erfcx.value(t.value()))) : ONE.minus(erf(t));
  }

  private static Wide erfinv(Wide t) {
    return Math.abs(t.value()) > 0.5
        ? withSignOf(t, Wide.of(InverseErfc.value(ONE.minus(t.abs()).value())))
        : Wide.of(InverseErf.value(t.value()));
  }

  private static Wide gamma(Wide t) {
    double direct = Gamma.value(t.value());
    return Double.isInfinite(direct) && t.value() > 1
        ? exp(Wide.of(LogGamma.value(t.value())))
        : Wide.of(direct);
  }
}
