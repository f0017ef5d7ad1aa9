package org.cellulate.simulate.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * Keeps two runs from writing one file, where each would overwrite the other's shots. The lock is
 * on a hidden file beside it, and the system releases it when its process dies.
 */
final class WriterLock implements AutoCloseable {
  /**
   * Closing any channel to a file drops all of a process's locks on it, so none is opened twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private WriterLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  static WriterLock acquire(Path file) {
    try {
      Path absolute = file.toAbsolutePath();
      Path real =
          Files.exists(file)
              ? file.toRealPath()
              : absolute.resolveSibling(".").toRealPath().resolve(absolute.getFileName());
      Path path = real.resolveSibling("." + real.getFileName() + ".lock");
      WriterLock lock = HELD.add(path) ? tryLock(path) : null;
      if (lock == null) {
        throw new BadInputException(
            "another run is writing "
                + file
                + ". Wait for it to end, or give each run or shard a file of its own.");
      }
      return lock;
    } catch (IOException e) {
      throw new BadInputException("cannot write " + file + ": " + AtomicFile.reason(e) + ".", e);
    }
  }

  private static @Nullable WriterLock tryLock(Path path) throws IOException {
    WriterLock lock = null;
    try {
      FileChannel channel =
          FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      // A run that was just ending may have deleted the file that was opened.
      if (isFree(channel) && Files.exists(path)) {
        lock = new WriterLock(path, channel);
      } else {
        channel.close();
      }
      return lock;
    } finally {
      if (lock == null) {
        HELD.remove(path);
      }
    }
  }

  private static boolean isFree(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException noLocksHere) {
      // Some clusters' file systems have no locks, and a sweep must still run there.
      return true;
    }
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // A lock file that stays behind is empty, and the next run takes it over.
    } finally {
      HELD.remove(path);
    }
  }
}
