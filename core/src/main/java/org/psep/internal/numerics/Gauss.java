package org.psep.internal.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss–Legendre rule on [0, 1]. */
public final class Gauss {
  private final GaussIntegrator rule;

  public Gauss(int size) {
    rule = new GaussIntegratorFactory().legendre(size, 0, 1);
  }

  public int size() {
    return rule.getNumberOfPoints();
  }

  public double node(int i) {
    return rule.getPoint(i);
  }

  public double weight(int i) {
    return rule.getWeight(i);
  }

  public double integral(DoubleUnaryOperator f, double a, double b) {
    return (b - a) * rule.integrate(t -> f.applyAsDouble(a + t * (b - a)));
  }
}
