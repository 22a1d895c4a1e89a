package org.psep.internal.cli;

import java.io.PrintStream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.plugins.Listing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the installed parts, or describe one.")
final class ListCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "ID", description = "The part whose options to show.")
  private @Nullable String id;

  @Override
  boolean run(Main main, PrintStream out) {
    out.print(
        Terminal.printable(
            id == null ? Listing.all(main.catalog()) : Listing.one(main.catalog(), id)));
    return true;
  }
}
