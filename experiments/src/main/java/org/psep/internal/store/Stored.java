package org.psep.internal.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.SplittableRandom;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** A file that psep wrote: its path in the results folder, with slashes, and its checksum. */
public record Stored(String path, String checksum) {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file in place, and returns its checksum. */
  static String write(Path file, Content content) throws IOException {
    CRC32C crc = new CRC32C();
    try (OutputStream out =
        new BufferedOutputStream(
            new CheckedOutputStream(Files.newOutputStream(file), crc), 1 << 14)) {
      content.writeTo(out);
    }
    return Files.size(file) + "-" + Long.toHexString(crc.getValue());
  }

  /** Writes a file beside its place and renames it, so that no reader sees half of it. */
  public static void writeAtomically(Path file, Content content) throws IOException {
    Path partial =
        file.resolveSibling(
            ".psep-"
                + Long.toHexString(
                    new SplittableRandom().nextLong() ^ ProcessHandle.current().pid())
                + ".partial");
    try {
      write(partial, content);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** The size and CRC of a file, which tell an edit or a torn write. */
  public static String checksumOf(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      return in.transferTo(OutputStream.nullOutputStream())
          + "-"
          + Long.toHexString(in.getChecksum().getValue());
    }
  }

  boolean isWholeIn(Path folder) throws IOException {
    Path file = folder.resolve(path);
    return Disk.isFile(file) && checksumOf(file).equals(checksum);
  }
}
