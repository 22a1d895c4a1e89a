package org.psep.internal.cli;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * The streams and the environment of a call.
 *
 * @param interactive whether a person is watching standard error, so that a bar can be redrawn
 */
record Terminal(
    PrintStream out,
    PrintStream err,
    Charset charset,
    Map<String, String> environment,
    boolean interactive) {
  static Terminal ofProcess() {
    // Elsewhere an unset locale would turn every μ into a question mark.
    Charset charset =
        File.separatorChar == '\\' && System.console() != null
            ? System.console().charset()
            : StandardCharsets.UTF_8;
    return new Terminal(
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            false,
            charset),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset),
        charset,
        System.getenv(),
        isWatched());
  }

  /** The launcher knows about standard error; Java can only tell about input and output. */
  private static boolean isWatched() {
    String told = System.getProperty("psep.terminal");
    return !"dumb".equals(System.getenv("TERM"))
        && (told != null ? told.equals("true") : System.console() != null && hasTerminal());
  }

  /** On JDK 22 to 24 there is a console even when the streams are redirected. */
  private static boolean hasTerminal() {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Text without the control characters by which a label could take over the terminal. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }
}
