package org.psep.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psep.internal.config.Plan;
import org.psep.internal.run.Run;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code run} and {@code compare} share. */
abstract class ConfigCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "CONFIG", description = "A YAML config.")
  Path config = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "key=value",
      description =
          "Overrides: a dotted path and a YAML value, such as 'n=[10, 20]' or verify.walks=1000.")
  List<String> overrides = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder. Default: results/<name>.")
  private @Nullable Path out;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads. Default: one a processor.")
  private int threads = Runtime.getRuntime().availableProcessors();

  final Path folder(Plan plan) {
    return out != null ? out : plan.defaultFolder();
  }

  final int threads() {
    return Run.checkThreads("--threads", threads);
  }
}
