package org.psep.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A lock on a file, against other processes and against other runs in this one. */
final class FolderLock implements Closeable {
  /**
   * The channels of refused attempts, by file. On POSIX, closing any channel to a file drops the
   * process's lock on it, so these stay open and serve the next attempt.
   */
  private static final Map<Object, FileChannel> REFUSED = new HashMap<>();

  private final FileChannel channel;

  private FolderLock(FileChannel channel) {
    this.channel = channel;
  }

  /** The lock, unless someone holds it. */
  static Optional<FolderLock> take(Path file) throws IOException {
    synchronized (REFUSED) {
      if (!Disk.exists(file)) {
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE).close();
      }
      Object key =
          Objects.requireNonNullElse(
              Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file.toRealPath());
      FileChannel channel = REFUSED.remove(key);
      if (channel == null) {
        channel = FileChannel.open(file, StandardOpenOption.WRITE);
      }
      try {
        if (channel.tryLock() != null) {
          return Optional.of(new FolderLock(channel));
        }
      } catch (OverlappingFileLockException e) {
        REFUSED.put(key, channel);
        return Optional.empty();
      } catch (IOException e) {
        channel.close();
        throw e;
      }
      channel.close();
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (REFUSED) {
      channel.close();
    }
  }
}
