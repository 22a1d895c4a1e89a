package org.psep.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** File operations that follow no final link, and never take an error for an absent file. */
final class Disk {
  private Disk() {}

  static boolean exists(Path path) throws IOException {
    return attributes(path).isPresent();
  }

  static boolean isFile(Path path) throws IOException {
    return attributes(path).filter(BasicFileAttributes::isRegularFile).isPresent();
  }

  private static Optional<BasicFileAttributes> attributes(Path path) throws IOException {
    try {
      return Optional.of(
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      for (Path above = path.getParent(); above != null; above = above.getParent()) {
        if (Files.isRegularFile(above)) {
          return Optional.empty();
        }
      }
      throw e;
    }
  }

  static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Gives a file a second name, or copies it where the file systems allow no hard link. */
  static void duplicate(Path from, Path to) throws IOException {
    try {
      Files.createLink(to, from);
    } catch (IOException | UnsupportedOperationException e) {
      Files.copy(from, to);
    }
  }

  static void deleteTree(Path top) throws IOException {
    if (exists(top)) {
      try (Stream<Path> paths = Files.walk(top)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      } catch (UncheckedIOException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }

  /** Deletes the empty folders above a file, up to a root. Links and mount points stay. */
  static void prune(Path file, Path root) {
    for (Path folder = file.getParent();
        folder != null
            && !folder.equals(root)
            && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS);
        folder = folder.getParent()) {
      try {
        Files.delete(folder);
      } catch (IOException notEmptyOrInUse) {
        return;
      }
    }
  }
}
