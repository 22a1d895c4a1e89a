package org.psep.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psep.internal.messages.BadInput;

/**
 * A results folder that one process holds. New files are written under {@code .psep/} and swapped
 * into place when the work is done, so earlier results stay whole until then. Only files that the
 * ledger vouches for are ever replaced or deleted.
 */
public final class ResultsFolder implements AutoCloseable {
  /** The file whose presence says that a run has finished. It leaves first and arrives last. */
  public static final String RESULTS = "results.json";

  public static final String REPORT = "report.html";
  static final String OWN = ".psep";

  private final Path root;
  private final Scope scope;
  private final Path pending;
  private final FolderLock lock;
  private final Swap swap;
  private final Ledger ledger;
  private final Consumer<String> warnings;
  private final boolean hasResults;
  private final Thread onShutdown = new Thread(this::stop);
  private boolean stopped;
  private boolean published;

  /** A run and a comparison can use one folder in turn. Each replaces only its own files. */
  public enum Scope {
    RUN,
    COMPARISON;

    boolean covers(String path) {
      return (this == COMPARISON) == path.matches("(figures/)?comparison\\..*");
    }
  }

  private ResultsFolder(Path root, Scope scope, FolderLock lock, Consumer<String> warnings)
      throws IOException {
    this.root = root;
    this.scope = scope;
    this.lock = lock;
    this.warnings = warnings;
    pending = root.resolve(OWN).resolve("pending-" + scope.name().toLowerCase(Locale.ROOT));
    ledger = new Ledger(root, root.resolve(OWN).resolve("ledger"));
    swap = new Swap(root, ledger, warnings);
    swap.settle();
    hasResults = Disk.exists(root.resolve(RESULTS));
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Takes a folder, or refuses if it is in use or someone else's file has a planned name. */
  public static ResultsFolder open(
      Path root, Scope scope, Stream<String> planned, Consumer<String> warnings) {
    try {
      checkRoom(root, planned);
      if (!Files.isDirectory(root.resolve(OWN))) {
        Files.createDirectories(root.resolve(OWN));
      }
      FolderLock lock =
          FolderLock.take(root.resolve(OWN).resolve("lock"))
              .orElseThrow(
                  () ->
                      new BadInput(
                          root
                              + ": another psep run is using this folder. Wait for it, or choose"
                              + " another with --out"));
      try {
        return new ResultsFolder(root.toRealPath(), scope, lock, warnings);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new BadInput("cannot write results to " + root + ": " + BadInput.describe(e), e);
    }
  }

  /** A failure to write to a folder, with what has become of its results and what to do. */
  public static IOException failure(Path root, Scope scope, IOException cause) {
    String state =
        cause instanceof Swap.NotUndone
            ? "Earlier results are set aside as .psep-old.* files, which the next run here puts"
                + " back"
            : "Earlier results" + (scope == Scope.RUN ? " and finished cases" : "") + " are kept";
    return new IOException(
        "cannot write to "
            + root
            + ": "
            + BadInput.describe(cause)
            + ". "
            + state
            + ": put that right, then run again"
            + (scope == Scope.RUN ? " with --resume" : ""),
        cause);
  }

  private static void checkRoom(Path root, Stream<String> planned) throws IOException {
    for (Path folder :
        List.of(root, root.resolve("cases"), root.resolve("figures"), root.resolve("sweeps"))) {
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder)) {
        throw new BadInput(
            folder + ": a file stands where the results need a folder. Choose another with --out");
      }
    }
    if (Files.exists(root)) {
      Ledger ledger = new Ledger(root, root.resolve(OWN).resolve("ledger"));
      List<String> foreign =
          planned
              .filter(
                  path ->
                      !ledger.knows(path)
                          && Files.exists(root.resolve(path), LinkOption.NOFOLLOW_LINKS))
              .limit(4)
              .toList();
      if (!foreign.isEmpty()) {
        throw new BadInput(
            root
                + ": psep did not write "
                + String.join(", ", foreign)
                + " here, and will not overwrite a file that is not its own. Move it, or choose"
                + " another folder with --out");
      }
    }
  }

  /** Where it is, without symbolic links. */
  public Path root() {
    return root;
  }

  /** A place for psep's private state. */
  public Path privateFile(String name) {
    return root.resolve(OWN).resolve(name);
  }

  /** Writes a file that is not yet in place. */
  public Stored write(String path, Stored.Content content) throws IOException {
    Path file = pending.resolve(path);
    Files.createDirectories(file.getParent());
    // A file left here may be a hard link to one in place.
    if (Disk.isFile(file)) {
      Files.delete(file);
    }
    return new Stored(path, Stored.write(file, content));
  }

  /** Writes a {@link #privateFile} that is to be published with the results. */
  public Stored writePrivate(String name, Stored.Content content) throws IOException {
    return write(OWN + "/" + name, content);
  }

  /** Whether an earlier run left all these files whole, in place or waiting. */
  public boolean recover(List<Stored> files) throws IOException {
    for (Stored file : files) {
      if (!file.isWholeIn(pending)) {
        Files.deleteIfExists(pending.resolve(file.path()));
        if (!file.isWholeIn(root)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the file at a path is in place as psep wrote it. */
  public synchronized boolean holds(String path) throws IOException {
    return ledger.owns(path);
  }

  /** Puts a finished case in place at once, if there are no earlier results to protect. */
  public synchronized void finish(List<Stored> files) throws IOException {
    if (!hasResults && !stopped) {
      swap.replace(List.of(), files, pending);
      for (Stored file : files) {
        Files.deleteIfExists(pending.resolve(file.path()));
      }
      swap.settle();
    }
  }

  /**
   * Puts the files in place in their order, and deletes psep's other files of this scope. If it
   * throws, none of that has happened.
   */
  public synchronized void publish(List<Stored> files) throws IOException {
    if (stopped) {
      throw new IOException("interrupted");
    }
    Set<String> current = files.stream().map(Stored::path).collect(Collectors.toSet());
    List<String> stale =
        ledger.paths().stream()
            .filter(path -> scope.covers(path) && !current.contains(path))
            .toList();
    swap.replace(stale, files, pending);
    published = true;
    tidy(
        () -> {
          swap.settle();
          ledger.compact(stale, files);
          Disk.deleteTree(pending);
        });
  }

  /** Work that the results do not depend on. */
  public interface Chore {
    void run() throws IOException;
  }

  /** Does a chore after publishing, when a failure is worth only a warning. */
  public void tidy(Chore chore) {
    try {
      chore.run();
    } catch (IOException e) {
      warnings.accept(
          "the new results are in place, but working files are left until the next run: "
              + BadInput.describe(e));
    }
  }

  /** On Ctrl-C, lets a renaming in progress end and starts no other. */
  private synchronized void stop() {
    stopped = true;
    if (scope == Scope.RUN) {
      warnings.accept(
          "interrupted. Finished cases are kept: run again with --resume to do the rest");
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (published) {
      tidy(this::release);
    } else {
      release();
    }
  }

  private void release() throws IOException {
    try (lock) {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException e) {
      throw new IOException("interrupted", e);
    }
  }
}
