package org.psep.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psep.internal.messages.BadInput;

/**
 * A results folder that one process holds. New files are written under {@code .psep/} and renamed
 * into place when the work is done, so earlier results stay whole until then. Only files that the
 * ledger vouches for are ever replaced or deleted.
 */
public final class ResultsFolder implements AutoCloseable {
  /** The file whose presence says that a run has finished. It leaves first and arrives last. */
  public static final String RESULTS = "results.json";

  public static final String REPORT = "report.html";
  private static final String OWN = ".psep";

  private final Path root;
  private final Scope scope;
  private final Path pending;
  private final FileChannel lock;
  private final Ledger ledger;
  private final Consumer<String> warnings;
  private final boolean hasResults;
  private final Thread onShutdown = new Thread(this::stop);
  private boolean stopped;

  /** A run and a comparison can use one folder in turn. Each replaces only its own files. */
  public enum Scope {
    RUN,
    COMPARISON;

    boolean covers(String path) {
      return (this == COMPARISON) == path.matches("(figures/)?comparison\\..*");
    }
  }

  private ResultsFolder(Path root, Scope scope, FileChannel lock, Consumer<String> warnings)
      throws IOException {
    this.root = root;
    this.scope = scope;
    this.lock = lock;
    this.warnings = warnings;
    pending = root.resolve(OWN).resolve("pending-" + scope.name().toLowerCase(Locale.ROOT));
    ledger = new Ledger(root, root.resolve(OWN).resolve("ledger"));
    hasResults = Files.exists(root.resolve(RESULTS));
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Takes a folder, or refuses if it is in use or someone else's file has a planned name. */
  public static ResultsFolder open(
      Path root, Scope scope, Stream<String> planned, Consumer<String> warnings) {
    try {
      checkRoom(root, planned);
      Files.createDirectories(root.resolve(OWN));
      FileChannel lock =
          FileChannel.open(
              root.resolve(OWN).resolve("lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
      if (!tryLock(lock)) {
        lock.close();
        throw new BadInput(
            root
                + ": another psep run is using this folder. Wait for it, or choose another with"
                + " --out");
      }
      return new ResultsFolder(root.toRealPath(), scope, lock, warnings);
    } catch (IOException e) {
      throw new BadInput("cannot write results to " + root + ": " + BadInput.describe(e), e);
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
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
    return new Stored(path, Stored.write(file, content));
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
      install(files);
    }
  }

  /** Puts the files in place in their order, and deletes psep's other files of this scope. */
  public synchronized void publish(List<Stored> files) throws IOException {
    if (stopped) {
      throw new IOException("interrupted");
    }
    // Entered first, so that a full disk stops us before anything old is touched.
    ledger.enter(files);
    if (scope == Scope.RUN && ledger.owns(RESULTS)) {
      Files.delete(root.resolve(RESULTS));
    }
    Set<String> current = files.stream().map(Stored::path).collect(Collectors.toSet());
    List<String> stale =
        ledger.paths().stream()
            .filter(path -> scope.covers(path) && !current.contains(path))
            .toList();
    for (String path : stale) {
      if (ledger.owns(path)) {
        Files.delete(root.resolve(path));
      }
      for (Path folder = root.resolve(path).getParent();
          folder != null && !folder.equals(root) && isEmptyFolder(folder);
          folder = folder.getParent()) {
        Files.delete(folder);
      }
    }
    move(files);
    ledger.compact(stale, files);
    deleteTree(pending);
  }

  private void install(List<Stored> files) throws IOException {
    ledger.enter(files);
    move(files);
  }

  private void move(List<Stored> files) throws IOException {
    for (Stored file : files) {
      Path source = pending.resolve(file.path());
      Path target = root.resolve(file.path());
      if (!Files.exists(source)) {
        continue;
      }
      if (file.path().startsWith("cases/")
          && !Files.exists(target.getParent(), LinkOption.NOFOLLOW_LINKS)) {
        // A new case's folder appears whole.
        source = Objects.requireNonNull(source.getParent());
        target = Objects.requireNonNull(target.getParent());
      } else if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !ledger.owns(file.path())) {
        setAside(target);
      }
      Files.createDirectories(target.getParent());
      Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private void setAside(Path file) throws IOException {
    Path kept = file;
    for (int k = 1; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); k++) {
      kept =
          file.resolveSibling(
              String.valueOf(file.getFileName())
                  .replaceFirst("\\.(?=\\w+$)", k == 1 ? ".edited." : ".edited-" + k + "."));
    }
    Files.move(file, kept);
    warnings.accept(
        root.relativize(file) + " is not as psep wrote it, so it is kept as " + kept.getFileName());
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  private static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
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
  public void close() throws IOException {
    try (lock) {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException e) {
      throw new IOException("interrupted", e);
    }
  }
}
