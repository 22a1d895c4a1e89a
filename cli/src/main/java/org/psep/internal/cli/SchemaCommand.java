package org.psep.internal.cli;

import java.io.PrintStream;
import org.psep.internal.config.Schema;
import picocli.CommandLine.Command;

@Command(
    name = "schema",
    description = "Print the JSON Schema of configs, for completion in editors.")
final class SchemaCommand extends Subcommand {
  @Override
  boolean run(Main main, PrintStream out) {
    out.println(Schema.of(main.catalog()));
    return true;
  }
}
