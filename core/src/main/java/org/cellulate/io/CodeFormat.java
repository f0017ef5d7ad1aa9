package org.cellulate.io;

import java.nio.file.Path;
import java.util.List;
import org.cellulate.io.format.CodeWriter;
import org.jspecify.annotations.Nullable;

/** A format in which codes can be written, as {@code docs/formats.md} specifies it. Immutable. */
public final class CodeFormat {
  private final String name;

  private CodeFormat(String name) {
    this.name = name;
  }

  /** Returns every format. */
  public static List<CodeFormat> all() {
    return CodeWriter.formats().stream().map(CodeFormat::new).toList();
  }

  /** Returns the format with a name such as {@code mtx}, in any case, or refuses. */
  public static CodeFormat named(String name) {
    return new CodeFormat(CodeWriter.formatNamed(name));
  }

  /** Returns the format that a file's extension names, or refuses. */
  public static CodeFormat of(Path file) {
    return new CodeFormat(CodeWriter.formatOf(file));
  }

  /** Returns the name, in lower case. */
  public String name() {
    return name;
  }

  /** Returns what the name of such a file ends in, with its dot. */
  public String extension() {
    return CodeWriter.fileExtension(name);
  }

  /** Says whether such a file holds one matrix, so that a code takes two. */
  public boolean takesTwoFiles() {
    return CodeWriter.takesTwoFiles(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodeFormat that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
