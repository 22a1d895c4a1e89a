package org.psep.internal.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psep.Distributions;
import org.psep.Psep;
import org.psep.internal.brownian.BrownianCheck;
import org.psep.model.Distribution;
import org.psep.model.ExactDomain;

/** Draws the README's picture: a domain with paths, over μ and the real parts of many exits. */
final class ProblemPicture {
  private static final int BINS = 40;
  private static final int SEEDS = 50;
  private static final List<Integer> COLORS = List.of(Scene.GREY, Scene.GREEN, Scene.PURPLE);
  private static final Scene.Pen DENSITY = new Scene.Pen(Scene.VERMILLION, 1.1, 0);
  private static final int BARS = 0xF5D2B8;

  private ProblemPicture() {}

  public static void main(String[] args) throws IOException {
    Psep psep = Psep.create();
    Distribution mu = Distributions.beta(2, 5);
    ExactDomain domain = psep.exactDomain(mu, psep.gross());
    Window window = new Window(-0.04, 1.04, -0.26, 0.26);
    Scene scene = new Scene(350, 282, "A distribution, its domain, and Brownian paths");
    Plot upper = new Plot(scene, 40, 6, 300, 300 * window.aspect(), window);
    Plot lower = new Plot(scene, 40, 160, 300, 70, new Window(-0.04, 1.04, 0, 2.8));

    Shape shape = Shape.of(domain.outline(1e-4), window);
    shape.fill(upper);
    shape.draw(upper);
    lower.fill(List.of(histogram(domain, mu)), BARS);
    double[] density =
        IntStream.rangeClosed(0, 200)
            .mapToObj(i -> DoubleStream.of(i / 200.0, mu.density(i / 200.0)))
            .flatMapToDouble(point -> point)
            .toArray();
    lower.lines(List.of(density), DENSITY);

    List<double[]> paths = BrownianCheck.sample(domain, mu, 2, 1.3).paths();
    for (int i = 0; i < paths.size(); i++) {
      double[] path = paths.get(i);
      double x = path[path.length - 2];
      double y = path[path.length - 1];
      upper.lines(List.of(path), new Scene.Pen(COLORS.get(i), 0.4, 0));
      scene.line(
          new Scene.Pen(COLORS.get(i), 0.6, 2), upper.px(x), upper.py(y), lower.px(x), lower.py(0));
      upper.dots(new double[] {x, y}, 2.2, COLORS.get(i));
      lower.dots(new double[] {x, 0}, 2.2, COLORS.get(i));
    }
    upper.dots(new double[] {mu.mean(), 0}, 2.9, Scene.WHITE);
    upper.dots(new double[] {mu.mean(), 0}, 2.2, Scene.INK);
    upper.axes(upper.linearX(), "", upper.linearY(), "Im z");
    lower.axes(lower.linearX(), "Re z", lower.linearY(), "density");
    new Legend()
        .patch("domain", Shape.INTERIOR)
        .line("boundary", Shape.BOUNDARY, 0)
        .dot("start", Scene.INK, 2.2)
        .ending("Brownian paths", COLORS, 0.5, 1.6)
        .line("μ = Beta(2, 5)", DENSITY, 0)
        .line("real part of an exit", new Scene.Pen(Scene.GREY, 0.6, 2), 0)
        .patch("histogram of 20,000 of them", BARS)
        .draw(scene);
    Path file = Path.of(args[0]);
    Files.write(file, Format.of(file).render(scene, FigureOptions.of(Map.of())));
  }

  private static double[] histogram(ExactDomain domain, Distribution mu) {
    double[] heights = new double[BINS];
    for (int seed = 0; seed < SEEDS; seed++) {
      double[] exits = BrownianCheck.sample(domain, mu, seed, 10).exits();
      for (int i = 0; i < exits.length; i += 2) {
        heights[Math.min(BINS - 1, (int) (BINS * exits[i]))] += 2.0 * BINS / exits.length / SEEDS;
      }
    }
    return IntStream.rangeClosed(0, BINS)
        .mapToObj(
            k ->
                DoubleStream.of(
                    (double) k / BINS,
                    k == 0 ? 0 : heights[k - 1],
                    (double) k / BINS,
                    k == BINS ? 0 : heights[k]))
        .flatMapToDouble(step -> step)
        .toArray();
  }
}
