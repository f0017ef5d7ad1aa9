package org.cellulate.noise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.StimLine;
import org.cellulate.internal.text.TextFile;
import org.cellulate.noise.DemInstruction.Kind;
import org.cellulate.noise.ModelBlock.Shift;

/**
 * Reads Stim's {@code .dem} format a line at a time, in time linear in the text. Each {@code
 * repeat} stays a loop. Other people's tags are passed over.
 */
final class DemReader {
  private static final int MAX_DEPTH = 100;

  /** A {@code repeat} that is not yet closed, and the blocks that came before it. */
  private record OpenLoop(DemInstruction repeat, List<ModelBlock> before) {}

  private final String source;
  private final StimLine text = new StimLine();
  private final DemLineParser parser = new DemLineParser(text);
  private final Deque<OpenLoop> openLoops = new ArrayDeque<>();
  private List<ModelBlock> blocks = new ArrayList<>();

  /** The stretch since the last brace, with its shift and the line of each error. */
  private ErrorModel.Builder model = ErrorModel.builder();

  private Shift shift = Shift.NONE;
  private final IntList lines = new IntList();
  private boolean isStretchEmpty = true;
  private boolean isEmpty = true;

  private DemReader(String source) {
    this.source = source;
  }

  static ErrorModel read(TextFile text) {
    DemReader reader = new DemReader(text.name());
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      reader.read((int) Math.min(text.lineNumber(), Integer.MAX_VALUE), TextFile.plain(line));
    }
    ErrorModel model = reader.finish();
    if (reader.isEmpty) {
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
        closeLoop(number);
        continue;
      }
      DemInstruction instruction = instruction(number);
      isEmpty = false;
      if (instruction.kind() != Kind.REPEAT) {
        add(instruction);
      } else if (openLoops.size() < MAX_DEPTH) {
        endStretch();
        openLoops.push(new OpenLoop(instruction, blocks));
        blocks = new ArrayList<>();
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
    if (!openLoops.isEmpty()) {
      throw refusal(
          openLoops.getFirst().repeat.line(),
          "this repeat is never closed. End it with a line of }.");
    }
    endStretch();
    return blocks.size() == 1 && !blocks.get(0).isLoop()
        ? blocks.get(0).errors()
        : ErrorModel.of(source, blocks);
  }

  private void closeLoop(int line) {
    if (openLoops.isEmpty()) {
      throw refusal(line, "this } closes no repeat. Remove it.");
    }
    endStretch();
    OpenLoop loop = openLoops.pop();
    int repeats = loop.repeat.targets()[0];
    if (repeats > 0 && !blocks.isEmpty()) {
      loop.before.add(ModelBlock.loop(repeats, blocks));
    }
    blocks = loop.before;
  }

  private void endStretch() {
    if (!isStretchEmpty) {
      int[] lineOfError = lines.toArray();
      model.name(source).origins(error -> Origin.ofLine(lineOfError[error]));
      blocks.add(ModelBlock.stretch(model.build(), shift));
      model = ErrorModel.builder();
      shift = Shift.NONE;
      lines.clear();
      isStretchEmpty = true;
    }
  }

  private void add(DemInstruction instruction) {
    isStretchEmpty = false;
    int[] targets = instruction.targets();
    switch (instruction.kind()) {
      case ERROR -> addError(instruction);
      case DETECTOR -> {
        for (int target : targets) {
          model.coordinates(shifted(target, instruction), shift.move(instruction.arguments()));
        }
      }
      case LOGICAL_OBSERVABLE -> {
        for (int target : targets) {
          model.declareObservables(DemInstruction.observable(target) + 1);
        }
      }
      default -> shift = shift.plus(new Shift(targets[0], instruction.arguments(), 0), 1);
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

  private int shifted(int target, DemInstruction instruction) {
    long detectorShift = shift.detectors();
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
