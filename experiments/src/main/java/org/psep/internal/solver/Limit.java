package org.psep.internal.solver;

import org.psep.internal.figures.Sketch;
import org.psep.internal.metrics.Landmarks;
import org.psep.internal.numerics.Lazy;
import org.psep.model.Outline;
import org.psep.model.Region;

/**
 * The exact domain that a case is measured against.
 *
 * @param outline its outline for figures, computed when first asked for
 */
public record Limit(Landmarks landmarks, Lazy<Outline> outline) {
  static Limit of(Region region, Landmarks landmarks) {
    return new Limit(landmarks, new Lazy<>(() -> region.outline(Sketch.TOLERANCE)));
  }
}
