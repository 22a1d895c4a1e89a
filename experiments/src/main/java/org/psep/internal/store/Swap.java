package org.psep.internal.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.psep.internal.messages.BadInput;

/**
 * Replaces files of a results folder, all of them or none.
 *
 * <p>New files are first staged beside their places, and old ones step aside in their own folders,
 * so no renaming crosses file systems. A journal lists the places, and its name says what {@link
 * #settle} must do after a failure or a kill: {@code undo} while files are being renamed, and
 * {@code tidy} before and after.
 */
final class Swap {
  /** The place held nothing to keep. */
  private static final int VACANT = -1;

  /** The place held psep's own file, which is hidden until the swap is done. */
  private static final int HIDDEN = 0;

  private static final Pattern LINE =
      Pattern.compile("(-1|\\d{1,9}) ((?:\\.psep/)?" + Ledger.PATH + ")");

  private final Path root;
  private final Path undo;
  private final Path tidy;
  private final Ledger ledger;
  private final Consumer<String> warnings;

  /** A place, and where its old file goes: VACANT, HIDDEN, or the number of an edited name. */
  private record Place(String path, int aside) {}

  /** A swap failed and so did its undoing, which the next {@link #settle} takes up. */
  static final class NotUndone extends IOException {
    private static final long serialVersionUID = 1;

    NotUndone(IOException cause) {
      super(BadInput.describe(cause), cause);
    }
  }

  Swap(Path root, Ledger ledger, Consumer<String> warnings) {
    this.root = root;
    this.ledger = ledger;
    this.warnings = warnings;
    undo = root.resolve(ResultsFolder.OWN).resolve("undo");
    tidy = root.resolve(ResultsFolder.OWN).resolve("tidy");
  }

  /**
   * Removes the stale files, and brings in those of the others that are pending. The last leaves
   * first and arrives last. The pending files stay, and {@link #settle} deletes the old ones.
   */
  void replace(List<String> stale, List<Stored> files, Path pending) throws IOException {
    settle();
    List<Place> places = new ArrayList<>();
    for (String path : stale) {
      places.add(new Place(path, owns(path) ? HIDDEN : VACANT));
    }
    List<Stored> arriving = new ArrayList<>();
    for (Stored file : files) {
      String path = file.path();
      if (Disk.exists(pending.resolve(path))) {
        arriving.add(file);
        boolean vacant = !Disk.exists(root.resolve(path));
        places.add(new Place(path, vacant ? VACANT : owns(path) ? HIDDEN : freeNumber(path)));
      }
    }
    if (places.isEmpty()) {
      return;
    }
    ledger.enter(arriving.stream().filter(file -> !isPrivate(file.path())).toList());
    boolean renaming = false;
    try {
      String journal =
          places.stream().map(p -> p.aside + " " + p.path + "\n").collect(Collectors.joining());
      Files.writeString(tidy, journal, StandardCharsets.ISO_8859_1);
      Set<Path> targets = stage(arriving, pending);
      Disk.rename(tidy, undo);
      renaming = true;
      for (Place place : reversed(places)) {
        if (place.aside != VACANT) {
          Disk.rename(root.resolve(place.path), aside(place));
        }
      }
      for (Path target : targets) {
        Disk.rename(staged(target), target);
      }
      Disk.rename(undo, tidy);
    } catch (IOException e) {
      throw abandon(e, renaming);
    }
    places.stream().filter(place -> place.aside > HIDDEN).forEach(this::warnOfEdit);
  }

  /** Stages the files, and returns what to rename. A new case's folder appears whole. */
  private Set<Path> stage(List<Stored> files, Path pending) throws IOException {
    Set<Path> targets = new LinkedHashSet<>();
    for (Stored file : files) {
      Path target = root.resolve(file.path());
      Path folder = Objects.requireNonNull(target.getParent());
      boolean whole = isOfCase(file.path()) && !Disk.exists(folder);
      Path copy = whole ? staged(folder).resolve(target.getFileName()) : staged(target);
      Path home = Objects.requireNonNull(copy.getParent());
      // Some JDKs refuse to "create" a folder that is a link.
      if (!Files.isDirectory(home)) {
        Files.createDirectories(home);
      }
      Disk.duplicate(pending.resolve(file.path()), copy);
      targets.add(whole ? folder : target);
    }
    return targets;
  }

  private IOException abandon(IOException failure, boolean renaming) {
    boolean restored = !renaming;
    try {
      restore();
      restored = true;
      settle();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
    return restored ? failure : new NotUndone(failure);
  }

  /** Undoes an unfinished swap, and deletes what any swap has left. It can be repeated. */
  void settle() throws IOException {
    if (restore()) {
      warnings.accept("an earlier run stopped while replacing the results, so they are put back");
    }
    if (Disk.exists(tidy)) {
      for (Place place : read(tidy)) {
        Path target = root.resolve(place.path);
        Disk.deleteTree(hidden(target));
        Disk.deleteTree(staged(target));
        if (isOfCase(place.path)) {
          Disk.deleteTree(staged(Objects.requireNonNull(target.getParent())));
        }
        if (!Disk.exists(target)) {
          Disk.prune(target, root);
        }
      }
      Files.delete(tidy);
    }
  }

  private boolean restore() throws IOException {
    if (!Disk.exists(undo)) {
      return false;
    }
    List<Place> places = read(undo);
    for (Place place : reversed(places)) {
      if ((place.aside == VACANT || Disk.exists(aside(place))) && owns(place.path)) {
        Files.delete(root.resolve(place.path));
      }
    }
    for (Place place : places) {
      if (place.aside != VACANT && Disk.exists(aside(place))) {
        Path target = root.resolve(place.path);
        if (Disk.exists(target)) {
          // Someone has written here since the kill.
          Place edit = new Place(place.path, freeNumber(place.path));
          Disk.rename(target, aside(edit));
          warnOfEdit(edit);
        }
        Disk.rename(aside(place), target);
      }
    }
    Disk.rename(undo, tidy);
    return true;
  }

  private static List<Place> read(Path journal) throws IOException {
    return Files.readAllLines(journal, StandardCharsets.ISO_8859_1).stream()
        .map(LINE::matcher)
        .filter(Matcher::matches)
        .map(line -> new Place(line.group(2), Integer.parseInt(line.group(1))))
        .toList();
  }

  private boolean owns(String path) throws IOException {
    return isPrivate(path) ? Disk.isFile(root.resolve(path)) : ledger.owns(path);
  }

  private static boolean isPrivate(String path) {
    return path.startsWith(ResultsFolder.OWN + "/");
  }

  private static boolean isOfCase(String path) {
    return path.matches("cases/.+/.+");
  }

  private int freeNumber(String path) throws IOException {
    int k = 1;
    while (Disk.exists(aside(new Place(path, k)))) {
      k++;
    }
    return k;
  }

  private Path aside(Place place) {
    String mark = place.aside == 1 ? ".edited." : ".edited-" + place.aside + ".";
    return place.aside == HIDDEN
        ? hidden(root.resolve(place.path))
        : root.resolve(place.path.replaceFirst("\\.(?=[\\w-]+$)", mark));
  }

  private static Path hidden(Path target) {
    return target.resolveSibling(".psep-old." + target.getFileName());
  }

  private static Path staged(Path target) {
    return target.resolveSibling(".psep-new." + target.getFileName());
  }

  private void warnOfEdit(Place place) {
    warnings.accept(
        place.path + " is not as psep wrote it, so it is kept as " + aside(place).getFileName());
  }

  private static List<Place> reversed(List<Place> places) {
    List<Place> copy = new ArrayList<>(places);
    Collections.reverse(copy);
    return copy;
  }
}
