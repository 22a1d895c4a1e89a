package org.psep.internal.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.psep.internal.options.Kind;
import org.psep.internal.plugins.Plugins;
import org.psep.internal.run.DomainQuery;
import org.psep.internal.solver.Host;

/** What {@code psep symmetrize} does for a shape: the exit law, the boundary and the area. */
public class Symmetrizations {
  /** Turned, so that no two vertices share an abscissa. */
  @Benchmark
  public Object symmetrizeHexagon() throws IOException {
    return symmetrize("regular-polygon", "sides=6", "rotate=10");
  }

  @Benchmark
  public Object symmetrizeLShape() throws IOException {
    return symmetrize("polygon", "vertices=[[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]");
  }

  /** A wavy outline with a seeded roughness, so it has many re-entrant corners and no symmetry. */
  @Benchmark
  public Object symmetrize100Vertices() throws IOException {
    Random random = new Random(1);
    List<List<Double>> vertices = new ArrayList<>();
    for (int k = 0; k < 100; k++) {
      double angle = 2 * Math.PI * k / 100;
      double radius = 1 + 0.2 * Math.sin(3 * angle) + 0.03 * random.nextDouble();
      vertices.add(List.of(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    return symmetrize("polygon", "vertices=" + vertices);
  }

  private static List<String> symmetrize(String shape, String... options) throws IOException {
    List<String> remarks = new ArrayList<>();
    new DomainQuery(
            new Host(Plugins.load(List.of())).catalog(),
            new DomainQuery.Call(
                Kind.SHAPE, shape, List.of(options), "gross", List.of(), List.of(), false))
        .print(OutputStream.nullOutputStream(), remarks::add);
    // A time says nothing if accuracy was given up for it.
    if (remarks.stream().anyMatch(remark -> remark.startsWith("warning"))) {
      throw new IllegalStateException(String.join("\n", remarks));
    }
    return remarks;
  }
}
