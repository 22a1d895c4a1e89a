package org.psep.internal.options;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.psep.internal.distributions.Modifiers;
import org.psep.model.Distribution;
import org.psep.model.Shape;
import org.psep.spi.Construction;
import org.psep.spi.ConstructionProvider;
import org.psep.spi.Discretizer;
import org.psep.spi.DiscretizerProvider;
import org.psep.spi.DistributionProvider;
import org.psep.spi.Metric;
import org.psep.spi.MetricProvider;
import org.psep.spi.Provider;
import org.psep.spi.ShapeProvider;
import org.psep.spi.Transform;
import org.psep.spi.TransformProvider;

/** The kinds of part. */
public enum Kind {
  DISTRIBUTION(Distribution.class, DistributionProvider.class),
  DISCRETIZER(Discretizer.class, DiscretizerProvider.class),
  CONSTRUCTION(Construction.class, ConstructionProvider.class),
  TRANSFORM(Transform.class, TransformProvider.class),
  METRIC(Metric.class, MetricProvider.class),
  SHAPE(Shape.class, ShapeProvider.class);

  private final Class<?> part;
  private final Class<?> service;

  Kind(Class<?> part, Class<?> service) {
    this.part = part;
    this.service = service;
  }

  /** The kind whose parts have exactly this type. */
  public static Optional<Kind> of(Type type) {
    return Stream.of(values()).filter(kind -> kind.part.equals(type)).findFirst();
  }

  public Class<?> service() {
    return service;
  }

  /** The record of the options that the host adds to every part of this kind. */
  Class<?> common() {
    return switch (this) {
      case DISTRIBUTION -> Modifiers.class;
      case SHAPE -> Pose.class;
      default -> Provider.NoOptions.class;
    };
  }

  /** The options that the host adds to every part of this kind. */
  public List<OptionSpec> commonOptions() {
    return OptionSpec.of(common());
  }

  /** Its key in a config. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
