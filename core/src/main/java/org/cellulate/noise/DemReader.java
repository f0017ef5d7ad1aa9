package org.cellulate.noise;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.cellulate.internal.text.StimLine;
import org.cellulate.internal.text.TextFile;
import org.cellulate.noise.DemInstruction.Kind;

/**
 * Reads Stim's {@code .dem} format a line at a time, in time linear in the unrolled model. Other
 * people's tags are passed over. A loop's size is checked before it is unrolled.
 */
final class DemReader {
  /** The most instructions, arguments and targets in all, once loops are unrolled. */
  private static final double MAX_SIZE = 1e9;

  private static final int BYTES_PER_ITEM = 24;
  private static final int MAX_DEPTH = 100;

  private final String source;
  private final StimLine text = new StimLine();
  private final DemLineParser parser = new DemLineParser(text);
  private final ErrorModel.Builder model = ErrorModel.builder();
  private final Deque<DemInstruction> openBlocks = new ArrayDeque<>();
  private double size;
  private long detectorShift;
  private double[] coordinateShift = new double[0];
  private final IntList lines = new IntList();

  private DemReader(String source) {
    this.source = source;
  }

  static ErrorModel read(TextFile text) {
    DemReader reader = new DemReader(text.name());
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      reader.read((int) Math.min(text.lineNumber(), Integer.MAX_VALUE), TextFile.plain(line));
    }
    ErrorModel model = reader.finish();
    if (reader.size == 0) {
      throw new BadInputException(text.name() + " is empty: it has no error and no detector.");
    }
    return model;
  }

  /** Reads a whole model from its text, which messages call {@code source}. */
  static ErrorModel parse(String source, String text) {
    DemReader reader = new DemReader(source);
    int[] number = {0};
    text.lines().forEach(line -> reader.read(++number[0], line));
    return reader.finish();
  }

  /** Reads the next line, whose comment may still be on it. */
  private void read(int number, String line) {
    text.start(line);
    while (text.skipSpaces() != StimLine.END) {
      if (text.take('}')) {
        if (openBlocks.isEmpty()) {
          throw refusal(number, "this } closes no repeat. Remove it.");
        }
        complete(openBlocks.pop());
        continue;
      }
      DemInstruction instruction = instruction(number);
      if (instruction.kind() != Kind.REPEAT) {
        complete(instruction);
      } else if (openBlocks.size() < MAX_DEPTH) {
        openBlocks.push(instruction);
      } else {
        throw refusal(number, "repeat is nested more than " + MAX_DEPTH + " deep.");
      }
    }
  }

  private DemInstruction instruction(int line) {
    try {
      return parser.instruction(line);
    } catch (BadInputException cause) {
      throw new BadInputException(source + ":" + line + ": " + cause.getMessage(), cause);
    }
  }

  private BadInputException refusal(int line, String cause) {
    return new BadInputException(source + ":" + line + ": " + cause);
  }

  private ErrorModel finish() {
    if (!openBlocks.isEmpty()) {
      throw refusal(
          openBlocks.getFirst().line(), "this repeat is never closed. End it with a line of }.");
    }
    int[] lineOfError = lines.toArray();
    return model.name(source).origins(error -> Origin.ofLine(lineOfError[error])).build();
  }

  private void complete(DemInstruction instruction) {
    if (!openBlocks.isEmpty()) {
      openBlocks.getFirst().body().add(instruction);
      return;
    }
    size += unrolledSize(instruction);
    if (size > MAX_SIZE) {
      throw refusal(
          instruction.line(),
          "unrolled, the model has more than "
              + Words.number(MAX_SIZE)
              + " instructions and targets, which is the limit. Use fewer rounds.");
    }
    if (instruction.kind() == Kind.REPEAT) {
      String what = source + ":" + instruction.line() + ": unrolling this repeat";
      Limits.requireMemory(what, size * BYTES_PER_ITEM);
    }
    run(instruction);
  }

  private static double unrolledSize(DemInstruction instruction) {
    if (instruction.kind() != Kind.REPEAT) {
      return 1.0 + instruction.arguments().length + instruction.targets().length;
    }
    double body = 1;
    for (DemInstruction inner : instruction.body()) {
      body += unrolledSize(inner);
    }
    return 1 + Math.min(body, MAX_SIZE) * instruction.targets()[0];
  }

  private void run(DemInstruction instruction) {
    switch (instruction.kind()) {
      case ERROR -> addError(instruction);
      case DETECTOR -> addDetectors(instruction);
      case LOGICAL_OBSERVABLE -> {
        for (int target : instruction.targets()) {
          model.declareObservables(DemInstruction.observable(target) + 1);
        }
      }
      case SHIFT_DETECTORS -> shift(instruction.targets()[0], instruction.arguments());
      case REPEAT -> {
        for (int round = 0; round < instruction.targets()[0]; round++) {
          Workers.checkInterrupt();
          instruction.body().forEach(this::run);
        }
      }
    }
  }

  private void addError(DemInstruction error) {
    for (int target : error.targets()) {
      if (target >= 0) {
        model.detector(shifted(target, error));
      } else if (target == DemInstruction.SEPARATOR) {
        model.separator();
      } else {
        model.observable(DemInstruction.observable(target));
      }
    }
    lines.add(error.line());
    try {
      switch (error.tag()) {
        case DemInstruction.EXCLUDES_PREVIOUS -> model.excludingPrevious();
        case DemInstruction.HERALDED -> model.heralded();
        default -> {}
      }
      model.endError(error.arguments()[0]);
    } catch (BadInputException cause) {
      throw new BadInputException(source + ":" + error.line() + ": " + cause.getMessage(), cause);
    }
  }

  private void addDetectors(DemInstruction declaration) {
    double[] place = declaration.arguments().clone();
    for (int axis = 0; axis < Math.min(place.length, coordinateShift.length); axis++) {
      place[axis] += coordinateShift[axis];
    }
    for (int target : declaration.targets()) {
      model.coordinates(shifted(target, declaration), place);
    }
  }

  private void shift(int detectors, double[] coordinates) {
    detectorShift += detectors;
    if (coordinates.length > coordinateShift.length) {
      coordinateShift = Arrays.copyOf(coordinateShift, coordinates.length);
    }
    for (int axis = 0; axis < coordinates.length; axis++) {
      coordinateShift[axis] += coordinates[axis];
    }
  }

  private int shifted(int target, DemInstruction instruction) {
    if (detectorShift + target >= Limits.MAX_QUBITS) {
      throw refusal(
          instruction.line(),
          "with its shift this is detector "
              + (detectorShift + target)
              + ", but the limit is "
              + Words.count(Limits.MAX_QUBITS, "detector")
              + ". Use fewer rounds.");
    }
    return (int) (detectorShift + target);
  }
}
