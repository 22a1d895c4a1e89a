package org.psep.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** What every command has: the options of its parent, and an exit status. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Main parent;

  /** Does the work, and tells whether all went well. */
  abstract boolean run(Main main, PrintStream out) throws IOException;

  @Override
  public final Integer call() throws IOException {
    Main main = Objects.requireNonNull(parent);
    PrintStream out = main.terminal.out();
    boolean ok;
    try {
      ok = run(main, out);
    } finally {
      out.flush();
    }
    if (out.checkError()) {
      throw new IOException("standard output was closed or is full, so the output is incomplete");
    }
    return ok ? 0 : Main.FAILED;
  }
}
