package org.psep.internal.run;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.psep.internal.brownian.BrownianCheck;
import org.psep.internal.brownian.Verification;
import org.psep.internal.config.Case;
import org.psep.internal.figures.Boundary;
import org.psep.internal.figures.DomainFigures;
import org.psep.internal.figures.ErrorFigures;
import org.psep.internal.figures.FigureOptions;
import org.psep.internal.figures.Scene;
import org.psep.internal.figures.Sketch;
import org.psep.internal.figures.Window;
import org.psep.internal.metrics.Landmarks;
import org.psep.internal.options.Notes;
import org.psep.internal.report.Picture;
import org.psep.internal.results.Csv;
import org.psep.internal.results.Findings;
import org.psep.internal.solver.ExactDomains;
import org.psep.internal.solver.Measurements;
import org.psep.internal.solver.PartFailure;
import org.psep.internal.solver.Solver;
import org.psep.internal.store.ResultsFolder;
import org.psep.internal.store.Stored;
import org.psep.model.Distribution;
import org.psep.model.Exit;
import org.psep.model.Field;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.model.Slit;
import org.psep.spi.Subject;

/** Solves, measures, checks, draws and writes one case. Its arrays do not outlive the call. */
final class CaseRunner {
  private static final List<String> TABLES =
      List.of("quantile", "boundary", "slits", "coefficients");

  private final ExactDomains exactDomains;
  private final ResultsFolder folder;
  private final Optional<FigureFiles> figures;
  private final Listener listener;

  @Inject
  CaseRunner(
      ExactDomains exactDomains,
      ResultsFolder folder,
      Optional<FigureFiles> figures,
      Listener listener) {
    this.exactDomains = exactDomains;
    this.folder = folder;
    this.figures = figures;
    this.listener = listener;
  }

  static Stream<String> tablesOf(Case spec) {
    return TABLES.stream()
        .filter(name -> !(spec.isExact() && name.equals("quantile")))
        .map(name -> table(spec, name));
  }

  private static String table(Case spec, String name) {
    return "cases/" + spec.id() + "/" + name + ".csv";
  }

  static List<String> title(Case spec) {
    return List.of(
        spec.subject() + spec.reference().map(part -> " against " + part.title()).orElse(""),
        spec.method());
  }

  /** Runs a case. {@code mayRetry} tells that it gets another turn if memory runs out. */
  SavedCases.State run(Case spec, Notes notes, boolean mayRetry) throws IOException {
    spec.addNotesTo(notes);
    Solver.Solution solution = Solver.solve(spec, notes);
    Distribution law = law(spec, solution);
    // A scheme or a back-end may have taken the name of one of those notes.
    spec.addNotesTo(notes);
    Subject subject = exactDomains.subject(spec, solution, notes);
    Measurements measured = Measurements.of(spec.metrics(), subject, mayRetry, notes);
    Optional<BrownianCheck> check =
        spec.verify()
            .map(
                options ->
                    PartFailure.guard(
                        spec.construction(),
                        () -> new BrownianCheck(solution.domain(), law, options)));
    Optional<BrownianCheck.Outcome> outcome =
        check.map(c -> c.run(spec.target().value(), listener::walked, notes));
    Optional<Verification> verification =
        outcome.map(
            o ->
                BrownianCheck.withShape(
                    o.verification(), spec.distribution().value(), listener::walked, notes));

    List<Stored> files = writeTables(spec, solution);
    SavedCases.Drawings drawings = null;
    if (figures.isPresent()) {
      FigureOptions options = figures.get().options();
      Sketch sketch =
          PartFailure.guard(spec.construction(), () -> sketch(spec, solution, options, notes));
      files.addAll(
          figures
              .get()
              .write(
                  spec.id(),
                  new DomainFigures(options).domain(sketch, sketch.window(), title(spec))));
      List<Picture> brownian = new ArrayList<>();
      if (outcome.flatMap(BrownianCheck.Outcome::exits).isPresent()) {
        BrownianCheck.Sample sample = check.orElseThrow().sample(sketch.width());
        Scene paths =
            new DomainFigures(options).walks(sketch, sample.paths(), sample.exits(), title(spec));
        Scene exits =
            new ErrorFigures(options)
                .exits(
                    outcome.get().exits().orElseThrow(),
                    law,
                    spec.target().value(),
                    Objects.requireNonNull(outcome.get().verification().wasserstein()),
                    title(spec));
        files.addAll(figures.get().write(spec.id() + "_paths", paths));
        files.addAll(figures.get().write(spec.id() + "_exits", exits));
        brownian.addAll(List.of(Picture.of(paths), Picture.of(exits)));
      }
      List<Picture> fields = new ArrayList<>();
      for (Map.Entry<String, Field> field : measured.fields().entrySet()) {
        Scene scene = new DomainFigures(options).field(sketch, field.getValue(), title(spec));
        files.addAll(figures.get().write(spec.id() + "_" + field.getKey(), scene));
        fields.add(Picture.of(scene));
      }
      drawings = new SavedCases.Drawings(sketch, brownian, fields);
    }
    return new SavedCases.State(
        new Findings(
            null,
            notes.warnings(),
            Findings.plain(notes),
            measured.values(),
            measured.roundingLevels(),
            verification.orElse(null)),
        files,
        drawings);
  }

  /** The distribution that the case's domain embeds. */
  private static Distribution law(Case spec, Solver.Solution solution) {
    return solution.q().map(Distribution.class::cast).orElse(spec.distribution().value());
  }

  private Sketch sketch(Case spec, Solver.Solution solution, FigureOptions options, Notes notes) {
    Boundary domain = new Boundary(solution.domain(), law(spec, solution));
    boolean isExact = exactDomains.isExact(spec, solution);
    Optional<Boundary> exact =
        isExact ? Optional.of(domain).filter(own -> !spec.isExact()) : exactDomains.boundary(spec);
    List<Point> points =
        Stream.concat(Stream.of(domain), exact.stream())
            .flatMap(boundary -> Landmarks.of(boundary.region()).finitePoints().stream())
            .toList();
    Window window =
        Window.framing(
            List.of(law(spec, solution), spec.target().value()),
            points,
            Stream.concat(Stream.of(domain), exact.stream()).map(Boundary::outline).toList());
    Optional<Exit> exit = spec.distribution().value().exit().or(spec.target().value()::exit);
    return Sketch.of(domain, exact, exit, window, options, notes::warn);
  }

  private List<Stored> writeTables(Case spec, Solver.Solution solution) throws IOException {
    List<Point> c = solution.landmarks().coefficients();
    List<Stored> files = new ArrayList<>();
    if (solution.q().isPresent()) {
      PiecewiseQuantile q = solution.q().get();
      files.add(
          folder.write(
              table(spec, "quantile"),
              out -> Csv.numbers(out, "mass,left,right", q.size(), q::mass, q::left, q::right)));
    }
    files.add(
        folder.write(
            table(spec, "boundary"),
            out ->
                Csv.numbers(
                    out,
                    "theta,x,y",
                    solution.angles().length,
                    i -> solution.angles()[i],
                    solution.x(),
                    solution.y())));
    files.add(folder.write(table(spec, "slits"), out -> writeSlits(solution, out)));
    files.add(
        folder.write(
            table(spec, "coefficients"),
            out ->
                Csv.numbers(
                    out, "k,re,im", c.size(), i -> i + 1, i -> c.get(i).x(), i -> c.get(i).y())));
    return files;
  }

  private static void writeSlits(Solver.Solution solution, OutputStream out) throws IOException {
    List<Slit> slits = solution.slits();
    IntToDoubleFunction x = i -> slits.get(i).x();
    IntToDoubleFunction mass = i -> slits.get(i).mass();
    IntToDoubleFunction tip = i -> slits.get(i).tip();
    if (solution.floorSlits().isEmpty()) {
      Csv.numbers(out, "x,mass,tip", slits.size(), x, mass, tip);
      return;
    }
    // Adding 0 makes one key of the two zeros.
    Map<Double, Double> floorTips = new HashMap<>();
    solution.floorSlits().forEach(slit -> floorTips.put(slit.x() + 0.0, slit.tip()));
    IntToDoubleFunction floorTip = i -> floorTips.getOrDefault(slits.get(i).x() + 0.0, Double.NaN);
    Csv.numbers(out, "x,mass,tip,floorTip", slits.size(), x, mass, tip, floorTip);
  }
}
