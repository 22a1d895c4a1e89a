package org.psep.internal.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.psep.analysis.BrownianMotion;
import org.psep.analysis.Verdict;
import org.psep.internal.brownian.BrownianCheck;
import org.psep.internal.brownian.Verify;
import org.psep.internal.config.MetricLists;
import org.psep.internal.config.Values;
import org.psep.internal.config.YamlReader;
import org.psep.internal.distributions.Embedding;
import org.psep.internal.distributions.Rounding;
import org.psep.internal.figures.Boundary;
import org.psep.internal.figures.Drawing;
import org.psep.internal.figures.FigureOptions;
import org.psep.internal.figures.Format;
import org.psep.internal.figures.Scene;
import org.psep.internal.measuring.DomainSubject;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Binder;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.options.Node;
import org.psep.internal.options.Notes;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;
import org.psep.internal.results.Csv;
import org.psep.internal.solver.Accuracy;
import org.psep.internal.solver.Measurements;
import org.psep.internal.store.Stored;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.model.Interval;
import org.psep.spi.Construction;
import org.psep.spi.Metric;
import org.psep.spi.Transform;

/**
 * The exact domain of one distribution, as {@code psep domain} and {@code psep symmetrize} ask for
 * it.
 */
public final class DomainQuery {
  private final Part<Distribution> mu;
  private final Part<Construction> construction;
  private final ExactDomain domain;
  private final List<Double> at;
  private final List<Part<Metric>> metrics;
  private final Optional<Verify> verify;
  private final FigureOptions figures;

  /**
   * A call as it was typed.
   *
   * @param kind what {@code part} names: a distribution, or a shape that stands for its exit law
   * @param options those of the part, and any that begin with {@code verify.} or {@code figures.}
   */
  public record Call(
      Kind kind,
      String part,
      List<String> options,
      String construction,
      List<String> at,
      List<String> metrics,
      boolean verify) {}

  /** Checks the whole call. */
  public DomainQuery(Catalog catalog, Call call) {
    Problems problems = new Problems();
    Values values = new Values(catalog, Path.of(""), problems);
    LawArguments arguments =
        new LawArguments(catalog, call.kind, call.part, call.options, values, problems);
    Optional<Part<Construction>> layout =
        values.part(
            Construction.class,
            YamlReader.argument(call.construction, "", problems),
            "--construction");
    Optional<Part<Transform>> closedForm =
        values.part(
            Transform.class, Node.of(Embedding.DEFAULT_TRANSFORM, Node.Place.NONE), "transform");
    verify =
        values.verify(
            Objects.requireNonNullElse(
                arguments.key("verify"), Node.of(call.verify, Node.Place.NONE)),
            "verify");
    Optional<Binder.Bound> drawing = values.figures(arguments.key("figures"));
    List<Double> positions =
        new Positions(new Binder(catalog, Path.of(""), problems), problems).read(call.at);
    MetricLists lists = new MetricLists(catalog, values, problems);
    metrics =
        call.metrics.stream()
            // As a YAML list, the text is split at its own commas and not at those of a map.
            .map(text -> text.strip().startsWith("[") ? text : "[" + text + "]")
            .map(text -> YamlReader.argument(text, "", problems))
            .flatMap(node -> lists.named(node, "--metrics").stream())
            .toList();
    problems.check();
    Optional<Part<Distribution>> found = arguments.law();
    found.ifPresent(part -> lists.declare(metrics, part.value()));
    problems.check();
    mu = found.orElseThrow();
    construction = layout.orElseThrow();
    figures = (FigureOptions) drawing.orElseThrow().value();
    at = positions.stream().map(x -> Rounding.ontoAtom(mu.value(), x)).toList();
    Interval range = mu.value().support();
    List<Double> outside = at.stream().filter(x -> !range.contains(x)).toList();
    if (!outside.isEmpty()) {
      problems.add(
          Node.Place.NONE,
          "--at",
          Text.exact(outside.get(0))
              + (outside.size() > 1 ? " and " + (outside.size() - 1) + " more lie" : " lies")
              + " outside the range of the support, "
              + Text.interval(range.lower(), range.upper()));
    }
    problems.check();
    try {
      domain =
          construction
              .value()
              .exact(mu.value(), closedForm.orElseThrow().value())
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "the construction "
                              + construction.id()
                              + " has no exact solver. Use psep run, which discretizes"));
    } catch (IllegalArgumentException e) {
      throw new BadInput(BadInput.describe(e), e);
    }
  }

  /** The format that a figure's file name asks for. */
  public static Format formatOf(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
      throw new BadInput("--plot: " + file + " is a folder, or its folder does not exist");
    }
    try {
      return Format.of(file);
    } catch (BadInput e) {
      throw new BadInput("--plot: " + e.getMessage(), e);
    }
  }

  /** Writes the boundary as CSV, and tells of its accuracy and area. */
  public void print(OutputStream out, Consumer<String> remarks) throws IOException {
    mu.notes().warnings().forEach(warning -> remarks.accept("warning: " + warning));
    Curve trace = at.isEmpty() ? domain.trace(Accuracy.TRACE_TOLERANCE) : null;
    List<Double> checked = trace == null ? at : Accuracy.checked(trace, mu.value());
    List<Estimate> heights = checked.parallelStream().map(domain::height).toList();
    if (trace != null) {
      Csv.numbers(out, "x,y", trace.size(), trace::x, trace::y);
    } else {
      Csv.numbers(out, "x,y", at.size(), at::get, i -> Accuracy.trusted(heights.get(i)));
    }
    out.flush();
    Accuracy accuracy = new Accuracy(mu.value());
    IntStream.range(0, checked.size()).forEach(i -> accuracy.add(checked.get(i), heights.get(i)));
    remarks.accept((accuracy.isFull() ? "" : "warning: ") + accuracy.describe());
    if (Double.isInfinite(mu.value().variance())) {
      remarks.accept("the variance is infinite, and so is the expected exit time");
    }
    Optional<Estimate> area = mu.value().support().isBounded() ? domain.area() : Optional.empty();
    area.ifPresent(own -> remarks.accept("area: " + text(own, 1)));
    mu.value()
        .exit()
        .map(exit -> exit.shape().area())
        .ifPresent(
            shapeArea -> {
              remarks.accept("shapeArea: " + Text.rounded(shapeArea, 13));
              area.ifPresent(own -> remarks.accept("areaRatio: " + text(own, shapeArea)));
            });
  }

  private static String text(Estimate estimate, double unit) {
    return Text.rounded(estimate.value() / unit, 13)
        + (estimate.error() > 0
            ? " (estimated error " + Text.rounded(estimate.error() / unit, 1) + ")"
            : "");
  }

  /** Tells the values of the metrics that were asked for. */
  public void measure(Consumer<String> remarks) {
    Notes notes = new Notes();
    metrics.forEach(metric -> notes.addPart(metric.id(), metric.notes()));
    Measurements measured =
        Measurements.of(
            metrics, DomainSubject.exact(mu.value(), construction.value(), domain), false, notes);
    for (Part<Metric> metric : metrics) {
      for (Metric.Quantity quantity : MetricLists.quantitiesOf(metric, mu.value())) {
        Double value = measured.values().get(quantity.name());
        remarks.accept(
            quantity.name() + ": " + (value == null ? "not available" : Text.rounded(value, 13)));
      }
    }
    notes.warnings().forEach(warning -> remarks.accept("warning: " + warning));
  }

  /** The number of walks asked for, or 0. */
  public long walks() {
    return BrownianCheck.countFor(mu.value()) * verify.map(Verify::walks).orElse(0L);
  }

  /** Runs the Brownian check if it was asked for, and tells whether all is well. */
  public boolean verify(Listener listener, Consumer<String> remarks) {
    if (verify.isEmpty()) {
      return true;
    }
    Verdict verdict =
        BrownianMotion.in(domain, mu.value())
            .withWalks(verify.get().walks())
            .withSeed(verify.get().seed())
            .withWarnings(listener::warn)
            .verify(listener::walked);
    verdict.toString().lines().forEach(remarks);
    return verdict.passed();
  }

  /** Draws the domain, with Brownian paths if it is verified. */
  public void plot(Path file, Consumer<String> remarks) throws IOException {
    Format format = formatOf(file);
    Scene scene =
        new Drawing(
                new Boundary(domain, mu.value()),
                Optional.empty(),
                Optional.empty(),
                verify.map(Verify::seed),
                List.of(mu.title(), "exact domain, " + construction.title()))
            .scene(figures, warning -> remarks.accept("warning: " + warning));
    byte[] bytes = format.render(scene, figures);
    Stored.writeAtomically(file, out -> out.write(bytes));
  }
}
