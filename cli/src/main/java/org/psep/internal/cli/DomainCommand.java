package org.psep.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.psep.internal.options.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "domain",
    description = "Print the exact boundary of a distribution's domain as CSV.",
    footer = "%nExample: psep domain beta alpha=2 beta=5 --plot beta.svg")
final class DomainCommand extends QueryCommand {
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

  @Override
  boolean run(Main main, PrintStream out) throws IOException {
    return answer(Kind.DISTRIBUTION, distribution, options, main, out);
  }
}
