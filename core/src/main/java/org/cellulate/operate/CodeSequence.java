package org.cellulate.operate;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.text.TextFile;
import org.cellulate.operate.format.ProtocolFileReader;
import org.cellulate.operate.format.ProtocolFileWriter;

/**
 * Stages on one set of data qubits.
 *
 * @param inputs the logical qubits of the first stage, in the order that numbers them. If there are
 *     none, they are those that {@code LogicalBasis} gives
 * @param outputs likewise, those of the last stage. If there are none and that stage has the first
 *     one's qubits and checks, they are the inputs
 */
public record CodeSequence(
    String name, List<CodeStage> stages, List<LogicalPair> inputs, List<LogicalPair> outputs) {
  /**
   * Copies the lists.
   *
   * @throws BadInputException if there is no stage, or the first or last is transient
   */
  public CodeSequence {
    stages = List.copyOf(stages);
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    if (stages.isEmpty()) {
      throw new BadInputException(name + " needs at least one stage.");
    }
    for (CodeStage end : List.of(stages.get(0), stages.get(stages.size() - 1))) {
      if (end.isTransient()) {
        throw new BadInputException(
            "%s: stage %s cannot be transient, since the first and last stages hold the data."
                .formatted(name, end.name()));
      }
    }
  }

  /** Says whether a file's name ends in {@code .protocol}. */
  public static boolean isFile(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".protocol");
  }

  /**
   * Reads a {@code .protocol} file, however its text was saved, and names the sequence after it.
   *
   * @throws BadInputException naming the line, if it is not as {@code docs/protocols.md} specifies
   */
  public static CodeSequence read(Path file) {
    try (TextFile text = TextFile.open(file)) {
      return ProtocolFileReader.read(text, file.resolveSibling(""));
    }
  }

  /** Reads the text of a {@code .protocol} file, and calls the sequence {@code name}. */
  public static CodeSequence parse(String name, String text) {
    try (TextFile lines = TextFile.of(name, text.getBytes(StandardCharsets.UTF_8))) {
      return ProtocolFileReader.read(lines, Path.of(""));
    }
  }

  /** Writes a {@code .protocol} file, atomically. It reads back to the same circuit. */
  public void write(Path file) {
    AtomicFile.writeText(file, this::write);
  }

  /** Writes the text of a {@code .protocol} file. */
  public void write(Writer out) throws IOException {
    ProtocolFileWriter.write(this, out);
  }

  /** Returns the text of a {@code .protocol} file. */
  @Override
  public String toString() {
    return AtomicFile.text(this::write);
  }

  /** Returns this sequence under another name. */
  public CodeSequence withName(String name) {
    return new CodeSequence(name, stages, inputs, outputs);
  }

  /** Returns one more than the highest number of a data qubit. */
  public int qubits() {
    return stages.stream().mapToInt(CodeStage::width).max().orElseThrow();
  }

  /** Returns the rounds of all the stages together. */
  public long rounds() {
    return stages.stream().mapToLong(CodeStage::rounds).sum();
  }
}
