package org.psep.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.psep.internal.config.Case;
import org.psep.internal.config.Plan;
import org.psep.internal.config.Planner;
import org.psep.internal.messages.Text;
import org.psep.internal.results.Results;
import org.psep.internal.run.Run;
import org.psep.internal.solver.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Run the cases of a config, and write results, figures and a report.")
final class RunCommand extends ConfigCommand {
  @Option(
      names = "--dry-run",
      description = "Check the config and list its cases; run and write nothing.")
  private boolean dryRun;

  @Option(
      names = "--resume",
      description = "Keep the cases that an earlier run finished and that have not changed.")
  private boolean resume;

  @Option(names = "--no-figures", description = "Write the numbers only.")
  private boolean noFigures;

  @Override
  boolean run(Main main, PrintStream out) throws IOException {
    int threads = threads();
    Host host = new Host(main.catalog());
    try (Progress progress = main.progress()) {
      Plan plan = Planner.run(config, overrides, host.catalog().reportingTo(progress));
      Path folder = folder(plan);
      progress.expectWalks(plan.cases().stream().mapToLong(Case::walks).sum());
      if (dryRun) {
        Stream.concat(
                plan.warnings().stream(),
                plan.cases().stream()
                    .flatMap(c -> c.parts().stream())
                    .flatMap(part -> part.notes().warnings().stream()))
            .distinct()
            .forEach(progress::warn);
        plan.cases().forEach(c -> out.println(c.id()));
        progress.say(Text.count(plan.cases().size(), "case") + " would be written to " + folder);
        return true;
      }
      Results results =
          Run.of(host, plan, new Run.Settings(folder, threads, resume, !noFigures), progress);
      progress.close();
      List<String> closing = new ArrayList<>();
      closing.add(
          Text.count(results.cases().size(), "case")
              + ": "
              + results.failed().size()
              + " failed"
              + (plan.cases().stream().anyMatch(c -> c.verify().isPresent())
                  ? ", " + results.rejected().size() + " rejected by the Brownian check"
                  : ""));
      closing.add("Results: " + folder);
      if (Files.isDirectory(folder.resolve("figures")) && !noFigures) {
        closing.add("Figures: " + folder.resolve("figures"));
      }
      closing.add("Report:  " + folder.resolve("report.html"));
      new RunSummary(results).print(closing, out, progress::say);
      return results.failed().isEmpty() && results.rejected().isEmpty();
    }
  }
}
