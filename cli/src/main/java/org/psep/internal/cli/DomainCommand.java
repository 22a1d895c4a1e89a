package org.psep.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psep.internal.run.DomainQuery;
import org.psep.internal.solver.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "domain",
    description = "Print the exact boundary of a distribution's domain as CSV.",
    footer = "%nExample: psep domain beta alpha=2 beta=5 --plot beta.svg")
final class DomainCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "DISTRIBUTION",
      description = "An id, or a YAML map with a type.")
  private String distribution = "";

  @Parameters(
      index = "1..*",
      paramLabel = "option=value",
      description = "The distribution's options, and any of verify.* and figures.* as in a config.")
  private List<String> options = new ArrayList<>();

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
      description = "Run Brownian motion in the domain, and test its exits.")
  private boolean verify;

  @Option(
      names = "--metrics",
      paramLabel = "ID,ID",
      description = "What to measure on the domain: ids, or YAML maps with a type.")
  private List<String> metrics = new ArrayList<>();

  @Override
  boolean run(Main main, PrintStream out) throws IOException {
    if (plot != null) {
      DomainQuery.formatOf(plot);
    }
    DomainQuery query =
        new DomainQuery(
            new Host(main.catalog()).catalog(),
            distribution,
            options,
            construction,
            at,
            metrics,
            verify);
    try (Progress progress = main.progress(query.walks())) {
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
