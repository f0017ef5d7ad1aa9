package org.cellulate.internal.support;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellulate.BadInputException;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all: a failure or a kill leaves the old one as it was. */
public final class AtomicFile {
  /** Writes a file's content to a {@code T}, which the caller closes. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private AtomicFile() {}

  /** Returns the text that would be written. */
  public static String text(Content<Writer> content) {
    StringWriter text = new StringWriter();
    try {
      content.writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes text as UTF-8. */
  public static void writeText(Path file, Content<Writer> content) {
    write(file, out -> writeText(out, content));
  }

  /** Writes text as UTF-8 to a stream, which stays open. */
  public static void writeText(OutputStream out, Content<Writer> content) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    content.writeTo(text);
    text.flush();
  }

  /** Writes bytes, keeping the old file's permissions and following a link to it. */
  public static void write(Path file, Content<OutputStream> content) {
    requireWritable(file);
    try {
      if (!Files.exists(file) || Files.isRegularFile(file)) {
        replace(realPath(file), content);
      } else {
        // A device or a pipe must be written to, never replaced.
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw new BadInputException("cannot write " + file + ": " + reason(e) + ".", e);
    }
  }

  /** Refuses a file that plainly cannot be written, so that long work need not run first. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || folder == null) {
      throw new BadInputException("cannot write " + file + ": it is a folder. Name a file.");
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("cannot write " + file + ": its folder does not exist.");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new BadInputException("cannot write " + file + ": permission denied.");
    }
  }

  /** Refuses an output that cannot be written, or that would replace one of the {@code others}. */
  public static void requireApart(String what, Path file, @Nullable Path... others) {
    requireWritable(file);
    requireNotAmong(what, file, others);
  }

  /** Refuses an output that would replace one of the {@code others}. */
  public static void requireNotAmong(String what, Path file, @Nullable Path... others) {
    for (Path other : others) {
      if (other != null && isSameFile(file, other)) {
        throw new BadInputException(
            what + " would overwrite " + other + ", which is in use too. Name another file.");
      }
    }
  }

  /** Says whether writing {@code file} would replace {@code other}, however the two are spelled. */
  public static boolean isSameFile(Path file, Path other) {
    try {
      return Files.exists(file)
          ? Files.isRegularFile(file) && Files.exists(other) && Files.isSameFile(file, other)
          : !Files.exists(other) && realPath(file).equals(realPath(other));
    } catch (IOException e) {
      throw new BadInputException("cannot write " + file + ": " + reason(e) + ".", e);
    }
  }

  /** Returns the one name of a file that need not exist yet, with every link followed. */
  static Path realPath(Path file) throws IOException {
    if (Files.exists(file)) {
      return file.toRealPath();
    }
    Path folder = file.toAbsolutePath().getParent();
    return folder != null && Files.isDirectory(folder)
        ? folder.toRealPath().resolve(file.getFileName())
        : file.toAbsolutePath().normalize();
  }

  /** Says in a few words why reading or writing failed. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    return reason == null ? "input or output failed" : reason;
  }

  private static void replace(Path file, Content<OutputStream> content) throws IOException {
    Path draft = file.resolveSibling(".cellulate-" + UUID.randomUUID() + ".part");
    AtomicBoolean abandoned = new AtomicBoolean();
    ShutdownHook cleanUp = ShutdownHook.add(() -> abandon(draft, abandoned));
    try {
      try (FileOutputStream raw = new FileOutputStream(Files.createFile(draft).toFile())) {
        OutputStream out = new BufferedOutputStream(raw, 1 << 16);
        content.writeTo(out);
        out.flush();
        raw.getFD().sync();
      }
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (NoSuchFileException gone) {
      throw abandoned.get() ? new IOException("the program was stopped first", gone) : gone;
    } finally {
      Files.deleteIfExists(draft);
      cleanUp.remove();
    }
  }

  private static void abandon(Path draft, AtomicBoolean abandoned) {
    abandoned.set(true);
    draft.toFile().delete();
  }
}
