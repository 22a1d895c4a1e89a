package org.psep.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.run.DomainQuery;
import org.psep.internal.solver.Host;
import picocli.CommandLine.Option;

/** The options and the work that {@code domain} and {@code symmetrize} share. */
abstract class QueryCommand extends Subcommand {
  @Option(names = "--construction", paramLabel = "ID", description = "Default: gross.")
  private String construction = "gross";

  @Option(
      names = "--at",
      paramLabel = "X,X",
      description =
          "Where to give the height: numbers, formulas or ranges FROM:TO:COUNT. Default: an"
              + " adaptive sample.")
  private List<String> at = new ArrayList<>();

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the domain to an .svg, .png or .pdf file.")
  private @Nullable Path plot;

  @Option(
      names = "--verify",
      description = "Run Brownian motion in the domain and in any shape, and test its exits.")
  private boolean verify;

  @Option(
      names = "--metrics",
      paramLabel = "ID,ID",
      description = "What to measure on the domain: ids, or YAML maps with a type.")
  private List<String> metrics = new ArrayList<>();

  /** Answers for a distribution or a shape, and tells whether any Brownian check passed. */
  final boolean answer(Kind kind, String part, List<String> options, Main main, PrintStream out)
      throws IOException {
    if (plot != null) {
      DomainQuery.formatOf(plot);
    }
    try (Progress progress = main.progress()) {
      Catalog catalog = new Host(main.catalog()).catalog().reportingTo(progress);
      DomainQuery query =
          new DomainQuery(
              catalog,
              new DomainQuery.Call(kind, part, options, construction, at, metrics, verify));
      progress.expectWalks(query.walks());
      query.print(out, progress::say);
      query.measure(progress::say);
      boolean passed = query.verify(progress, progress::say);
      if (plot != null) {
        query.plot(plot, progress::say);
        progress.say("figure: " + plot);
      }
      return passed;
    }
  }
}
