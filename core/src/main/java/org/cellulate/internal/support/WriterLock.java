package org.cellulate.internal.support;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.cellulate.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps two runs from writing one file, where each would overwrite the other's results. The lock is
 * on a hidden file beside it, and the system releases it when its process dies.
 */
public final class WriterLock implements AutoCloseable {
  /**
   * Closing any channel to a file drops all of a process's locks on it, so none is opened twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);
  private static final Duration RETRY = Duration.ofMillis(5);

  private final Path path;
  private final FileChannel channel;

  private WriterLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Claims a file for a whole run, or refuses if another run has it. */
  public static WriterLock acquire(Path file) {
    return acquire(file, Duration.ZERO);
  }

  /** Claims a file for one save, once the saves of other runs have ended. */
  public static WriterLock await(Path file) {
    return acquire(file, LONGEST_WAIT);
  }

  private static WriterLock acquire(Path file, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      Path real = AtomicFile.realPath(file);
      Path path = real.resolveSibling("." + real.getFileName() + ".lock");
      WriterLock lock = tryLock(path);
      while (lock == null && System.nanoTime() - deadline < 0) {
        LockSupport.parkNanos(RETRY.toNanos());
        lock = tryLock(path);
      }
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
    if (!HELD.add(path)) {
      return null;
    }
    WriterLock lock = null;
    try {
      FileChannel channel =
          FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      // A run that was just ending may have deleted the file that was opened: see close.
      if (isFree(channel) && channel.size() == 0 && Files.exists(path)) {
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
      // This tells a run that opened the deleted file from one that has made a new one.
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      // A lock file that stays behind is empty, and the next run takes it over.
    } finally {
      HELD.remove(path);
    }
  }
}
