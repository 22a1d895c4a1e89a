package org.psep.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.psep.internal.config.Planner;
import org.psep.internal.plugins.Plugins;
import org.psep.internal.results.Results;
import org.psep.internal.run.Listener;
import org.psep.internal.run.Run;
import org.psep.internal.solver.Host;

/** Runs YAML configs with the providers on the class path. */
public final class Experiments {
  private Experiments() {}

  /**
   * What a run came to. Its numbers are in the files of the folder.
   *
   * @param folder the results folder
   * @param cases the ids of all cases, in order
   * @param failed those that failed
   * @param rejected those that the Brownian check rejected
   */
  public record Outcome(
      Path folder, List<String> cases, List<String> failed, List<String> rejected) {
    /** Copies the lists. */
    public Outcome {
      cases = List.copyOf(cases);
      failed = List.copyOf(failed);
      rejected = List.copyOf(rejected);
    }
  }

  /**
   * Runs a config on every processor, and writes its results, figures and report to a folder.
   *
   * @param overrides {@code key=value} arguments, as on the command line
   * @throws IllegalArgumentException with every fault of the config, if it has any; nothing has
   *     then been run or written
   * @throws IOException if the results cannot be written
   */
  public static Outcome run(Path config, Path folder, String... overrides) throws IOException {
    return run(config, folder, RunOptions.defaults().withOverrides(overrides)).outcome();
  }

  /**
   * Runs a config, writes its results to a folder, and returns its cases with their metrics.
   *
   * @throws IllegalArgumentException with every fault of the config, if it has any; nothing has
   *     then been run or written
   * @throws IOException if the results cannot be written
   */
  public static RunResult run(Path config, Path folder, RunOptions options) throws IOException {
    Host host = new Host(Plugins.load(List.of()));
    Run.Settings settings =
        new Run.Settings(folder, options.threads, options.resume, options.figures);
    Results results =
        Run.of(
            host,
            Planner.run(config, options.overrides, host.catalog()),
            settings,
            new Listener() {
              @Override
              public void warn(String message) {
                System.getLogger("org.psep").log(System.Logger.Level.WARNING, message);
              }
            });
    return new RunResult(folder, results);
  }
}
