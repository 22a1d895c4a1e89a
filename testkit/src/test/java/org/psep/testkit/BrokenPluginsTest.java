package org.psep.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.psep.Psep;
import org.psep.model.Arc;
import org.psep.model.CircleFunction;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.Interval;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.model.Shape;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.Measurement;
import org.psep.spi.Metric;
import org.psep.spi.Subject;
import org.psep.spi.Transform;

/** Each nested class is a plugin with one fault. The build runs them only through this test. */
class BrokenPluginsTest {
  private static final Psep PSEP = Psep.create();

  @ParameterizedTest
  @CsvSource({
    "HiddenAtom, atomsAreDeclared",
    "HiddenKink, cdfIsSmoothBetweenTheDeclaredPointsAndIntegratesTheDensity",
    "WrongMean, momentsMatchTheTails",
    "SupremumQuantile, quantileIsTheInfimumAtGapsAndTies",
    "LostMass, resultConvergesAndKeepsItsBound",
    "FixedSize, resultConvergesAndKeepsItsBound",
    "FalseBound, resultConvergesAndKeepsItsBound",
    "WrongSign, squareWaveGivesTheLogarithmOfATangent",
    "NaNOnJumps, anAngleOnAJumpIsNotNaN",
    "UndeclaredValue, everyKindOfDomainGivesDeclaredValuesOrNone",
    "NeedsPieces, everyKindOfDomainGivesDeclaredValuesOrNone",
    "GrowingError, errorsAreNotNegativeAndFallWithN",
    "Counter, threadsAndRepeatsGetTheSameValues",
    "ReservedName, quantitiesHaveLabelsAndNamesOfTheirOwn",
    "SlowVelocity, velocityIsTheDerivativeOfThePoint",
    "HiddenCorner, cornersLieOnlyWhereArcsMeet",
    "StillEnds, velocityAtAnEndIsTheLimitFromInside",
    "GrowingShape, threadsAndRepeatsGetTheSamePoints",
    "TallDomain, boundaryIsPhiAndItsTransformAndTheLimitOfTheMap"
  })
  void contractFindsTheFault(String plugin, String test) {
    assertThat(
            EngineTestKit.engine("junit-jupiter")
                .selectors(DiscoverySelectors.selectClass(getClass().getName() + "$" + plugin))
                .execute()
                .testEvents()
                .failed()
                .stream()
                .map(event -> event.getTestDescriptor().getDisplayName()))
        .contains(test + "()");
  }

  private static class OnUnitInterval implements Distribution {
    private final DoubleUnaryOperator cdf;

    OnUnitInterval(DoubleUnaryOperator cdf) {
      this.cdf = cdf;
    }

    @Override
    public double cdf(double x) {
      return cdf.applyAsDouble(Math.max(0, Math.min(x, 1)));
    }

    @Override
    public Interval support() {
      return new Interval(0, 1);
    }
  }

  /** The region between the real axis and a graph over [0, 1]. */
  private static Shape under(DoubleUnaryOperator height, DoubleUnaryOperator slope) {
    Arc graph =
        new Arc() {
          @Override
          public Point at(double t) {
            return new Point(t, height.applyAsDouble(t));
          }

          @Override
          public Point velocity(double t) {
            return new Point(1, slope.applyAsDouble(t));
          }
        };
    return Shape.of(List.of(graph, new Arc.Side(graph.at(1), graph.at(0))));
  }

  static class SlowVelocity extends ShapeContract {
    @Override
    protected Shape shape() {
      return under(t -> t * (1 - t), t -> 0.999999 * (1 - 2 * t));
    }
  }

  static class HiddenCorner extends ShapeContract {
    @Override
    protected Shape shape() {
      return under(t -> Math.min(0.7 * t, 0.3 * (1 - t)), t -> t < 0.3 ? 0.7 : -0.3);
    }
  }

  static class StillEnds extends ShapeContract {
    @Override
    protected Shape shape() {
      return under(t -> t * (1 - t), t -> t == 1 ? 0 : 1 - 2 * t);
    }
  }

  static class GrowingShape extends ShapeContract {
    private int made;

    @Override
    protected Shape shape() {
      return under(t -> t * (1 - t), t -> 1 - 2 * t).scaled(++made);
    }
  }

  static class HiddenAtom extends DistributionContract {
    @Override
    protected Distribution distribution() {
      return new OnUnitInterval(x -> 0.9 * x + (x >= 0.4 ? 0.1 : 0));
    }
  }

  static class HiddenKink extends DistributionContract {
    @Override
    protected Distribution distribution() {
      return new OnUnitInterval(x -> Math.max(0.7 * x, 1.3 * x - 0.3));
    }
  }

  static class WrongMean extends DistributionContract {
    @Override
    protected Distribution distribution() {
      return new OnUnitInterval(x -> x * x) {
        @Override
        public double mean() {
          return 0.667;
        }
      };
    }
  }

  static class SupremumQuantile extends DistributionContract {
    @Override
    protected Distribution distribution() {
      return new OnUnitInterval(x -> Math.min(2 * x, 0.5) + Math.max(0, 2 * x - 1.5)) {
        @Override
        public double quantile(double u) {
          return u < 0.5 ? u / 2 : (u + 1) / 2;
        }

        @Override
        public double[] breakpoints(double a, double b) {
          return DoubleStream.of(0.25, 0.75).filter(x -> a <= x && x <= b).toArray();
        }
      };
    }
  }

  static class LostMass extends DiscretizerContract {
    @Override
    protected Discretizer discretizer() {
      return (mu, n, notes) ->
          PiecewiseQuantile.builder()
              .atom(0.5, mu.quantile(0.25))
              .atom(0.4, mu.quantile(0.75))
              .build();
    }
  }

  static class FixedSize extends DiscretizerContract {
    @Override
    protected Discretizer discretizer() {
      return (mu, n, notes) -> PSEP.discretizer("cdf-grid", Map.of()).discretize(mu, 20, notes);
    }
  }

  static class FalseBound extends DiscretizerContract {
    @Override
    protected Discretizer discretizer() {
      return new Discretizer() {
        @Override
        public PiecewiseQuantile discretize(Distribution mu, int n, Diagnostics notes) {
          return PSEP.discretizer("cdf-grid", Map.of()).discretize(mu, n, notes);
        }

        @Override
        public OptionalDouble l1Bound(Distribution mu, int n) {
          return OptionalDouble.of(mu.support().width() / n / n);
        }
      };
    }
  }

  private static Transform distorted(DoubleUnaryOperator fault) {
    return (phi, notes) ->
        angles ->
            Arrays.stream(angles).map(theta -> ClosedForm.at(phi, theta)).map(fault).toArray();
  }

  static class WrongSign extends TransformContract {
    @Override
    protected Transform transform() {
      return distorted(y -> -y);
    }
  }

  static class NaNOnJumps extends TransformContract {
    @Override
    protected Transform transform() {
      return distorted(y -> y + 0 * y);
    }
  }

  static class TallDomain extends ConstructionContract {
    @Override
    protected Construction construction() {
      Construction gross = PSEP.construction("gross", Map.of());
      return new Construction() {
        @Override
        public CircleFunction lay(PiecewiseQuantile q) {
          return gross.lay(q);
        }

        @Override
        public Domain domain(PiecewiseQuantile q, Transform transform, Diagnostics notes) {
          return gross.domain(q, distorted(y -> 1.01 * y), notes);
        }
      };
    }
  }

  private record OneError(String name, Function<Subject, Measurement> rule) implements Metric {
    @Override
    public List<Quantity> quantities(Distribution mu) {
      return List.of(new Quantity(name, "an error", true));
    }

    @Override
    public Measurement measure(Subject subject, Diagnostics diagnostics) {
      return rule.apply(subject);
    }
  }

  static class UndeclaredValue extends MetricContract {
    @Override
    protected Metric metric() {
      return new OneError("gap", s -> Measurement.of("gaps", 0));
    }
  }

  static class NeedsPieces extends MetricContract {
    @Override
    protected Metric metric() {
      return new OneError(
          "gap", s -> Measurement.of("gap", 1.0 / s.quantile().orElseThrow().size()));
    }
  }

  static class GrowingError extends MetricContract {
    @Override
    protected Metric metric() {
      return new OneError(
          "gap", s -> Measurement.of("gap", s.quantile().map(PiecewiseQuantile::size).orElse(0)));
    }
  }

  static class Counter extends MetricContract {
    @Override
    protected Metric metric() {
      AtomicInteger calls = new AtomicInteger();
      return new OneError("gap", s -> Measurement.of("gap", calls.incrementAndGet()));
    }
  }

  static class ReservedName extends MetricContract {
    @Override
    protected Metric metric() {
      return new OneError("status", s -> Measurement.NONE);
    }
  }
}
