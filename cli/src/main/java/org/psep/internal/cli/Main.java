package org.psep.internal.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psep.internal.messages.BadInput;
import org.psep.internal.options.Catalog;
import org.psep.internal.plugins.Plugins;
import org.psep.internal.results.Version;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code psep} command. */
@Command(
    name = "psep",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Versions.class,
    sortOptions = false,
    description = "Finds the plane domain that Brownian motion leaves with a given distribution.",
    subcommands = {
      RunCommand.class,
      DomainCommand.class,
      SymmetrizeCommand.class,
      CompareCommand.class,
      ListCommand.class,
      SchemaCommand.class
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:All went well.",
      "1:A case failed, or a Brownian check rejected.",
      "2:A bad call, config or input file. Nothing was run or written."
    })
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private final List<Path> plugins = new ArrayList<>();

  @CommandLine.Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show stack traces.")
  private boolean debug;

  final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The option may stand on both sides of the command, and picocli begins a new list for each. */
  @CommandLine.Option(
      names = "--plugins",
      paramLabel = "PATH",
      scope = ScopeType.INHERIT,
      description = "A plugin jar, or a folder of them. Repeatable.")
  void addPlugins(List<Path> paths) {
    paths.stream().filter(path -> !plugins.contains(path)).forEach(plugins::add);
  }

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Reflection starts sooner than generated classes, and needs no access to the JDK's internals.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    System.exit(run(Terminal.ofProcess(), args));
  }

  static int run(Terminal terminal, String... args) {
    Main main = new Main(terminal);
    CommandLine line =
        new CommandLine(main)
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(terminal.out(), true, terminal.charset()))
            .setErr(new PrintWriter(terminal.err(), true, terminal.charset()))
            .setParameterExceptionHandler((e, given) -> main.badCall(e))
            .setExecutionExceptionHandler((e, command, parsed) -> main.failure(e));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
      return main.failure(e);
    }
  }

  /** The bash and zsh completion script. */
  static String completion() {
    return AutoComplete.bash("psep", new CommandLine(new Main(Terminal.ofProcess())));
  }

  /** The providers: built in, of {@code --plugins}, of PSEP_PLUGINS and of the installation. */
  Catalog catalog() {
    List<Path> paths = new ArrayList<>(plugins);
    Stream.of(terminal.environment().getOrDefault("PSEP_PLUGINS", "").split(File.pathSeparator, -1))
        .filter(path -> !path.isBlank())
        .map(Path::of)
        .forEach(paths::add);
    Optional.ofNullable(System.getProperty("psep.home"))
        .map(home -> Path.of(home, "plugins"))
        .filter(Files::isDirectory)
        .ifPresent(paths::add);
    return Plugins.load(paths);
  }

  Progress progress() {
    return new Progress(terminal, debug);
  }

  private int badCall(ParameterException e) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println("psep: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    if (e.getCommandLine().getParent() == null) {
      e.getCommandLine().usage(err);
    } else {
      err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    }
    err.flush();
    return BAD_INPUT;
  }

  private int failure(Throwable e) {
    terminal
        .err()
        .println(
            Terminal.printable(
                e instanceof BadInput
                    ? String.valueOf(e.getMessage())
                    : "psep: " + BadInput.describe(e)));
    if (debug) {
      e.printStackTrace(terminal.err());
    }
    return e instanceof BadInput || e instanceof InvalidPathException ? BAD_INPUT : FAILED;
  }

  static final class Versions implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"psep " + Version.product(), "Java " + Version.jdk()};
    }
  }
}
