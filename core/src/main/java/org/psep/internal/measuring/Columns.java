package org.psep.internal.measuring;

import java.util.List;
import java.util.stream.Stream;

/** The columns that format 1 fixes in summary.csv, in their order. Any others come after them. */
public final class Columns {
  private static final List<String> CASE =
      List.of(
          "id",
          "distribution",
          "discretizer",
          "n",
          "construction",
          "transform",
          "points",
          "reference",
          "status");

  public static final List<String> METRICS =
      List.of(
          "mean",
          "variance",
          "l1Error",
          "l1Bound",
          "mse",
          "errorVariance",
          "mapError",
          "boundaryError",
          "conformalRadius",
          "area",
          "seconds");

  public static final List<String> CHECK =
      List.of(
          "walks",
          "seed",
          "test",
          "pValue",
          "passed",
          "meanExitTime",
          "exitTimeStandardError",
          "exitTimePValue",
          "wasserstein");

  /** Those of the walks in a shape, which come last, and only in a run that has such walks. */
  public static final List<String> SHAPE_CHECK =
      List.of(
          "shapePValue",
          "shapePassed",
          "shapeMeanExitTime",
          "shapeExitTimeStandardError",
          "shapeExitTimePValue",
          "shapeWasserstein");

  private static final List<String> REMARKS = List.of("error", "warnings");

  private Columns() {}

  /** Whether a column of this name holds something other than a metric's value. */
  public static boolean isReserved(String name) {
    return Stream.of(CASE, CHECK, SHAPE_CHECK, REMARKS).anyMatch(names -> names.contains(name));
  }
}
