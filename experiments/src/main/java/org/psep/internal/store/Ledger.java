package org.psep.internal.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files of a results folder that psep wrote. A version is entered before it is put in place, so
 * after a crash at any moment every file of psep's still matches an entry.
 */
final class Ledger {
  /** Only such paths are believed, so a doctored ledger cannot lead out of the folder. */
  static final String PATH = "(?:[\\w-]+/){0,2}[\\w-]+(?:\\.[\\w-]+){1,2}";

  private static final Pattern LINE = Pattern.compile("(\\d+-\\p{XDigit}+) (" + PATH + ")");

  private final Path root;
  private final Path file;
  private final Map<String, Set<String>> versions = new HashMap<>();

  Ledger(Path root, Path file) throws IOException {
    this.root = root;
    this.file = file;
    if (Disk.exists(file)) {
      Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
          .map(LINE::matcher)
          .filter(Matcher::matches)
          .forEach(line -> remember(new Stored(line.group(2), line.group(1))));
    }
  }

  private void remember(Stored stored) {
    versions.merge(
        stored.path(),
        Set.of(stored.checksum()),
        (a, b) -> Stream.concat(a.stream(), b.stream()).collect(Collectors.toUnmodifiableSet()));
  }

  List<String> paths() {
    return List.copyOf(versions.keySet());
  }

  boolean knows(String path) {
    return versions.containsKey(path);
  }

  /** Whether the file at a path is as psep wrote it. */
  boolean owns(String path) throws IOException {
    Set<String> known = versions.get(path);
    return known != null
        && Disk.isFile(root.resolve(path))
        && known.contains(Stored.checksumOf(root.resolve(path)));
  }

  void enter(List<Stored> files) throws IOException {
    // The leading line break ends a line that a full disk has cut short.
    Files.writeString(
        file,
        files.stream().map(s -> "\n" + s.checksum() + " " + s.path()).collect(Collectors.joining()),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    files.forEach(this::remember);
  }

  /** Forgets the stale paths, and all but the current version of the files given. */
  void compact(List<String> stale, List<Stored> current) throws IOException {
    stale.forEach(versions::remove);
    current.forEach(stored -> versions.replace(stored.path(), Set.of(stored.checksum())));
    Stored.writeAtomically(
        file,
        out -> {
          for (Map.Entry<String, Set<String>> entry : versions.entrySet()) {
            for (String checksum : entry.getValue()) {
              out.write(
                  ("\n" + checksum + " " + entry.getKey()).getBytes(StandardCharsets.ISO_8859_1));
            }
          }
        });
  }
}
