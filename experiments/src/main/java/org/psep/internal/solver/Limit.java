package org.psep.internal.solver;

import org.psep.internal.figures.Boundary;
import org.psep.internal.metrics.Landmarks;

/** The exact domain that a case is measured against, and drawn with. */
public record Limit(Landmarks landmarks, Boundary boundary) {}
