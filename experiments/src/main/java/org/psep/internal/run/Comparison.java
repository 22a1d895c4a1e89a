package org.psep.internal.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.config.Case;
import org.psep.internal.config.Ids;
import org.psep.internal.config.Plan;
import org.psep.internal.config.Values;
import org.psep.internal.figures.Boundary;
import org.psep.internal.figures.DomainFigures;
import org.psep.internal.figures.ErrorFigures;
import org.psep.internal.figures.Scene;
import org.psep.internal.figures.Sketch;
import org.psep.internal.figures.Window;
import org.psep.internal.messages.BadInput;
import org.psep.internal.metrics.Landmarks;
import org.psep.internal.numerics.Lazy;
import org.psep.internal.options.Node;
import org.psep.internal.options.Notes;
import org.psep.internal.options.Problems;
import org.psep.internal.report.ComparisonSection;
import org.psep.internal.report.Gallery;
import org.psep.internal.report.Picture;
import org.psep.internal.results.Json;
import org.psep.internal.results.Timing;
import org.psep.internal.solver.Host;
import org.psep.internal.solver.PartFailure;
import org.psep.internal.solver.Solver;
import org.psep.internal.store.ResultsFolder;
import org.psep.internal.store.Stored;
import org.psep.model.CircleFunction;
import org.psep.model.Domain;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.Transform;

/** Times each case's back-end, one at a time, and measures it against the closed form. */
public final class Comparison {
  /** The back-end that sums the closed form term by term. */
  private static final String REFERENCE = "log-sine";

  /** Errors are measured at no more angles than keep the reference within this many terms. */
  private static final double REFERENCE_TERMS = 1e9;

  private static final int LEAST_SAMPLE = 256;
  private static final int PLOTTED = 1024;
  private static final int MOST_OVERLAID = 20_000;
  private static final double WARM_UP_SECONDS = 0.3;
  private static final int TIMED_RUNS = 5;

  private final Host host;
  private final Plan plan;
  private final Listener listener;
  private final Transform reference;
  private final ResultsFolder folder;
  private final FigureFiles figures;
  private final List<Timing> rows = new ArrayList<>();
  private final List<Stored> files = new ArrayList<>();
  private final List<Picture> pictures = new ArrayList<>();
  private final Set<Object> warmed = new HashSet<>();

  /** What the cases that differ only in their back-end share. */
  private record Problem(
      PiecewiseQuantile q, CircleFunction phi, double[] angles, int[] sample, double[] exact) {}

  private Comparison(Host host, Plan plan, Listener listener, ResultsFolder folder) {
    this.host = host;
    this.plan = plan;
    this.listener = listener;
    this.folder = folder;
    reference =
        new Values(host.catalog(), Path.of(""), new Problems())
            .part(Transform.class, Node.of(REFERENCE, Node.Place.NONE), "transform")
            .orElseThrow()
            .value();
    figures = new FigureFiles(folder, plan);
    figures.warning().ifPresent(listener::warn);
  }

  /** Compares the back-ends of a plan, and writes comparison.csv, the figures and the report. */
  public static List<Timing> of(Host host, Plan plan, Path out, int threads, Listener listener)
      throws IOException {
    try (ResultsFolder folder =
            ResultsFolder.open(
                out,
                ResultsFolder.Scope.COMPARISON,
                Stream.of("comparison.csv", ResultsFolder.REPORT),
                listener::warn);
        Workers workers = new Workers(threads)) {
      plan.warnings().forEach(listener::warn);
      Comparison comparison = new Comparison(host, plan, listener, folder);
      List<List<Case>> groups =
          List.copyOf(
              plan.cases().stream()
                  .collect(
                      Collectors.groupingBy(
                          Comparison::problemId, LinkedHashMap::new, Collectors.toList()))
                  .values());
      listener.stage("cases", plan.cases().size());
      workers.inTurn(groups.size(), i -> comparison.compare(groups.get(i)));
      comparison.publish();
      return List.copyOf(comparison.rows);
    } catch (IOException e) {
      throw ResultsFolder.failure(out, ResultsFolder.Scope.COMPARISON, e);
    }
  }

  private static String problemId(Case c) {
    return Ids.of(
        Ids.keyOf(c.distribution())
            + Ids.keyOf(c.discretizer())
            + c.n()
            + Ids.keyOf(c.construction())
            + c.points(),
        c.distribution().title(),
        c.discretizer().title(),
        "n" + c.n(),
        c.construction().title());
  }

  private void compare(List<Case> group) throws IOException {
    Case first = group.get(0);
    Lazy<Problem> problem = new Lazy<>(() -> problem(first));
    List<ErrorFigures.Line> errors = new ArrayList<>();
    List<Sketch> sketches = new ArrayList<>();
    for (Case spec : group) {
      Notes notes = new Notes();
      spec.addNotesTo(notes);
      try {
        Solver solver = new Solver(spec, notes);
        Problem p = problem.get();
        double[] values = solver.transform().prepare(p.phi, notes).at(p.angles);
        double[] error =
            IntStream.range(0, p.sample.length)
                .mapToDouble(k -> error(values[p.sample[k]], p.exact[k]))
                .toArray();
        double seconds = seconds(spec.transform().value(), p);
        if (p.q.size() <= MOST_OVERLAID) {
          sketches.add(sketch(solver, p, notes));
        } else {
          notes.warn(
              "boundaries are overlaid for up to 20,000 pieces, beyond which a direct sum takes"
                  + " long to find every tip");
        }
        errors.add(new ErrorFigures.Line(spec.transform().title(), peaks(p, error)));
        double[] sorted = Arrays.stream(error).filter(e -> !Double.isNaN(e)).sorted().toArray();
        int last = sorted.length - 1;
        rows.add(
            new Timing(
                spec,
                seconds,
                last < 0 ? Double.NaN : sorted[last],
                last < 0 ? Double.NaN : (sorted[last / 2] + sorted[(last + 1) / 2]) / 2,
                Optional.empty(),
                notes.warnings()));
        listener.step(spec.id() + ": ok");
      } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
        rows.add(
            new Timing(
                spec,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Optional.of(BadInput.describe(e)),
                notes.warnings()));
        listener.failed(spec.id(), e);
        listener.step(spec.id() + ": failed");
      }
    }
    if (!errors.isEmpty()) {
      List<String> title =
          List.of(
              first.subject(),
              first.discretizer().title()
                  + ", n = "
                  + first.n()
                  + ", "
                  + first.construction().title());

      if (!sketches.isEmpty()) {
        draw(
            "boundaries_" + problemId(first),
            new DomainFigures(plan.figures())
                .overlay(sketches, errors.stream().map(ErrorFigures.Line::name).toList(), title));
      }
      draw(
          "error_" + problemId(first),
          new ErrorFigures(plan.figures())
              .alongAngle(
                  errors,
                  problem.get().sample.length <= PLOTTED
                      ? title
                      : List.of(
                          title.get(0) + ": the largest error among neighbouring angles",
                          title.get(1))));
    }
  }

  private Problem problem(Case spec) {
    PiecewiseQuantile q = new Solver(spec, new Notes()).discretize(spec.n());
    CircleFunction phi =
        PartFailure.guard(spec.construction(), () -> spec.construction().value().lay(q));
    double[] angles = Solver.angles(spec.points());
    int count =
        (int)
            Math.min(
                angles.length,
                Math.max(LEAST_SAMPLE, Math.min(1 << 16, REFERENCE_TERMS / phi.size())));
    int[] sample =
        IntStream.range(0, count).map(k -> (int) ((k + 0.5) * angles.length / count)).toArray();
    return new Problem(
        q,
        phi,
        angles,
        sample,
        reference
            .prepare(phi, Diagnostics.NONE)
            .at(Arrays.stream(sample).mapToDouble(i -> angles[i]).toArray()));
  }

  /** On a jump itself the transform is infinite, and there is no error to speak of. */
  private static double error(double value, double exact) {
    return Double.isInfinite(exact) ? Double.NaN : Math.abs(value - exact);
  }

  /** The median of a few runs, after the JIT compiler has had its time with the back-end. */
  private double seconds(Transform transform, Problem p) {
    DoubleSupplier once =
        () -> {
          long start = System.nanoTime();
          transform.prepare(p.phi, Diagnostics.NONE).at(p.angles.clone());
          return (System.nanoTime() - start) / 1e9;
        };
    double first = once.getAsDouble();
    if (first > 3) {
      return first;
    }
    double warmUp =
        warmed.add(List.of(transform, p.phi.isEven())) ? 3 * WARM_UP_SECONDS : WARM_UP_SECONDS / 3;
    for (double spent = first; spent < warmUp; ) {
      spent += once.getAsDouble() + 1e-6;
    }
    return DoubleStream.generate(once).limit(TIMED_RUNS).sorted().toArray()[TIMED_RUNS / 2];
  }

  private Sketch sketch(Solver solver, Problem p, Notes notes) {
    Domain domain = solver.domain(p.q);
    Boundary boundary = new Boundary(domain, p.q);
    return Sketch.of(
        boundary,
        Optional.empty(),
        Window.framing(
            List.of(p.q), Landmarks.of(domain).finitePoints(), List.of(boundary.outline())),
        plan.figures(),
        notes::warn);
  }

  /** The errors as θ, error, …, keeping the largest of each run of neighbours. */
  private static double[] peaks(Problem p, double[] error) {
    int run = (error.length + PLOTTED - 1) / PLOTTED;
    return IntStream.iterate(0, k -> k < error.length, k -> k + run)
        .mapToObj(
            k ->
                IntStream.range(k, Math.min(error.length, k + run))
                    .boxed()
                    .max(Comparator.comparingDouble(j -> error[j]))
                    .orElseThrow())
        .flatMapToDouble(k -> DoubleStream.of(p.angles[p.sample[k]], error[k]))
        .toArray();
  }

  private void draw(String name, Scene scene) throws IOException {
    files.addAll(figures.write("comparison." + name, scene));
    if (pictures.size() < Gallery.MOST_SWEEPS || name.equals("time")) {
      pictures.add(name.equals("time") ? 0 : pictures.size(), Picture.of(scene));
    }
  }

  private void publish() throws IOException {
    List<ErrorFigures.Line> backEnds =
        rows.stream()
            .filter(row -> row.error().isEmpty())
            .collect(
                Collectors.groupingBy(
                    row -> row.spec().transform().title(), LinkedHashMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                entry ->
                    new ErrorFigures.Line(
                        entry.getKey(),
                        entry.getValue().stream()
                            .flatMapToDouble(row -> DoubleStream.of(row.seconds(), row.maxError()))
                            .toArray()))
            .toList();
    if (!backEnds.isEmpty()) {
      draw(
          "time",
          new ErrorFigures(plan.figures())
              .againstTime(
                  backEnds, List.of(plan.name(), "one dot a case, joined in the config's order")));
    }
    String section =
        ComparisonSection.of(
            rows, pictures, Json.yaml(plan.config(), folder.root()), host.catalog().all());
    Optional<String> ofRun =
        folder.holds(ResultsFolder.RESULTS) && folder.holds(ResultsFolder.REPORT)
            ? Optional.of(Files.readString(folder.root().resolve(ResultsFolder.REPORT)))
            : Optional.empty();
    String report = ComparisonSection.report(ofRun, plan.name(), section);
    files.add(
        folder.write(
            ResultsFolder.REPORT, out -> out.write(report.getBytes(StandardCharsets.UTF_8))));
    files.add(folder.write("comparison.csv", out -> Timing.write(rows, out)));
    files.add(
        folder.writePrivate(
            Run.COMPARISON_SECTION, out -> out.write(section.getBytes(StandardCharsets.UTF_8))));
    folder.publish(files);
  }
}
