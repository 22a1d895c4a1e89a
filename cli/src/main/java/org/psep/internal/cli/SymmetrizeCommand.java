package org.psep.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.psep.internal.options.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "symmetrize",
    description = "Print the boundary of a shape's Brownian symmetrization as CSV.",
    footer = {
      "%nExamples:",
      "  psep symmetrize regular-polygon sides=3 rotate=90 --plot triangle.svg",
      "  psep symmetrize disc 'start=[0, 0.5]' --at 0.5 --verify"
    })
final class SymmetrizeCommand extends QueryCommand {
  @Parameters(
      index = "0",
      paramLabel = "SHAPE",
      description = "An id of psep list, or a YAML map with a type.")
  private String shape = "";

  @Parameters(
      index = "1..*",
      paramLabel = "option=value",
      description =
          "The shape's options, start=[x, y] (default: the centroid), label, and any of verify.*"
              + " and figures.* as in a config.")
  private List<String> options = new ArrayList<>();

  @Override
  boolean run(Main main, PrintStream out) throws IOException {
    return answer(Kind.SHAPE, shape, options, main, out);
  }
}
