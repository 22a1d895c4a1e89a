package org.psep.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.psep.internal.formula.PlaneFormula;
import org.psep.internal.messages.BadBoundary;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Roots;
import org.psep.internal.providers.BuiltIn;
import org.psep.internal.providers.FormulaIn;
import org.psep.model.Arc;
import org.psep.model.Shape;
import org.psep.spi.Diagnostics;
import org.psep.spi.Option;
import org.psep.spi.ShapeProvider;

/** The {@code curve} shape. */
public final class CurveProvider extends BuiltIn<CurveProvider.Options, Shape>
    implements ShapeProvider<CurveProvider.Options> {
  record Options(
      @Option(help = "the real part, as a formula in t from 0 to 2π") @FormulaIn("t")
          Optional<String> x,
      @Option(help = "the imaginary part, likewise") @FormulaIn("t") Optional<String> y,
      @Option(
              help = "the distance from 0 at the angle t, in place of x and y",
              otherNames = {"radius", "rho"},
              example = "\"1 + 0.3*cos(5*t)\"")
          @FormulaIn("t")
          Optional<String> r) {
    Options {
      if (x.isPresent() != y.isPresent() || x.isPresent() == r.isPresent()) {
        throw new IllegalArgumentException("give both x and y, or r alone");
      }
    }
  }

  public CurveProvider() {
    super(
        "curve", "The inside of a closed curve that you type", Options.class, CurveProvider::make);
  }

  private static Shape make(Options o, Diagnostics diagnostics) {
    PlaneFormula formula =
        o.r.isPresent()
            ? PlaneFormula.polar(o.r.get(), diagnostics)
            : PlaneFormula.cartesian(o.x.orElseThrow(), o.y.orElseThrow(), diagnostics);
    List<Arc> arcs = new ArrayList<>();
    List<DoubleUnaryOperator> parameters = new ArrayList<>();
    for (PlaneFormula.Stretch stretch : formula.stretches()) {
      Course course = new Course(stretch);
      if (course.isStraight()) {
        arcs.add(new Arc.Side(course.first, course.last));
        parameters.add(share -> course.parameter(along(course, share)));
      } else {
        for (Fit.Part part : Fit.arcs(course)) {
          arcs.add(part);
          parameters.add(t -> course.parameter(part.global(t)));
        }
      }
    }
    try {
      return Shape.of(arcs);
    } catch (BadBoundary e) {
      throw e.named((arc, t) -> "t = " + Text.brief(parameters.get(arc).applyAsDouble(t)));
    }
  }

  /** Where a straight course has covered a share of its length. */
  private static double along(Course course, double share) {
    double way = share * course.first.distanceTo(course.last);
    return share == 0 || share == 1
        ? share
        : Roots.least(
            s -> s == 1 || (s > 0 && course.at(s).point().distanceTo(course.first) >= way), 0, 1);
  }
}
