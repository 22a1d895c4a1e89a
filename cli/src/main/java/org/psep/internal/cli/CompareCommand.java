package org.psep.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.psep.internal.config.Case;
import org.psep.internal.config.Plan;
import org.psep.internal.config.Planner;
import org.psep.internal.results.CaseColumns;
import org.psep.internal.results.Timing;
import org.psep.internal.run.Comparison;
import org.psep.internal.solver.Host;
import picocli.CommandLine.Command;

@Command(
    name = "compare",
    description = "Time the back-ends on a config's cases, and measure their errors.")
final class CompareCommand extends ConfigCommand {
  @Override
  boolean run(Main main, PrintStream out) throws IOException {
    int threads = threads();
    Host host = new Host(main.catalog());
    try (Progress progress = main.progress()) {
      Plan plan = Planner.comparison(config, overrides, host.catalog().reportingTo(progress));
      List<Timing> rows = Comparison.of(host, plan, folder(plan), threads, progress);
      progress.close();
      CaseColumns columns = CaseColumns.of(plan.cases());
      Table table = new Table(columns.header("seconds", "maxError", "medianError"));
      for (Timing row : rows) {
        Case c = row.spec();
        table.add(columns.row(c, row.seconds(), row.maxError(), row.medianError()));
        row.error().ifPresent(error -> progress.say("failed: " + error + "\n  in " + c.id()));
      }
      rows.stream().flatMap(row -> row.warnings().stream()).distinct().forEach(progress::warn);
      table.print(out);
      out.println(
          "\nTable:  "
              + folder(plan).resolve("comparison.csv")
              + "\nReport: "
              + folder(plan).resolve("report.html"));
      return rows.stream().allMatch(row -> row.error().isEmpty());
    }
  }
}
