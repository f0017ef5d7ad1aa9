package org.cellulate.noise;

import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.text.StimLine;
import org.cellulate.noise.DemInstruction.Kind;
import org.cellulate.noise.symptom.Chances;

/** Reads one instruction of a {@code .dem} file, and checks it. Refusals here name no line. */
final class DemLineParser {
  private static final Kind[] KINDS = Kind.values();

  private final StimLine text;
  private final IntList targets = new IntList();

  DemLineParser(StimLine text) {
    this.text = text;
  }

  DemInstruction instruction(int line) {
    Kind kind = kind();
    String tag = text.tag();
    double[] arguments = text.arguments();
    targets.clear();
    for (char c = text.skipSpaces();
        c != StimLine.END && c != '{' && c != '}';
        c = text.skipSpaces()) {
      targets.add(target(kind, c));
    }
    check(kind, arguments);
    return new DemInstruction(kind, line, tag, arguments, targets.toArray());
  }

  private Kind kind() {
    int start = text.position();
    String name = text.name();
    for (Kind kind : KINDS) {
      if (kind.word.equalsIgnoreCase(name)) {
        return kind;
      }
    }
    throw new BadInputException(
        text.wordAt(start)
            + " is no instruction of a detector error model. Use error, detector,"
            + " logical_observable, shift_detectors or repeat. If this is a circuit, end its name"
            + " in .stim.");
  }

  private int target(Kind kind, char first) {
    int start = text.position();
    boolean error = kind == Kind.ERROR;
    if (first == '^' && error) {
      text.advance();
      return DemInstruction.SEPARATOR;
    }
    if ((first == 'D' || first == 'd') && (error || kind == Kind.DETECTOR)) {
      text.advance();
      return whole(kind, start);
    }
    if ((first == 'L' || first == 'l') && (error || kind == Kind.LOGICAL_OBSERVABLE)) {
      text.advance();
      return DemInstruction.observable(whole(kind, start));
    }
    if (kind == Kind.REPEAT || kind == Kind.SHIFT_DETECTORS) {
      return whole(kind, start);
    }
    throw badTarget(kind, start);
  }

  private int whole(Kind kind, int start) {
    long value =
        text.whole(start, kind == Kind.REPEAT ? ErrorModel.MAX_DETECTORS : Limits.MAX_QUBITS);
    if (value < 0 || !text.endsTarget('^')) {
      throw badTarget(kind, start);
    }
    return (int) value;
  }

  private BadInputException badTarget(Kind kind, int start) {
    String allowed =
        switch (kind) {
          case ERROR -> "targets like D0, L0 and ^";
          case DETECTOR -> "targets like D0";
          case LOGICAL_OBSERVABLE -> "targets like L0";
          case SHIFT_DETECTORS, REPEAT -> "one whole number";
        };
    return new BadInputException(
        kind.word + " takes " + allowed + ", not " + text.wordAt(start) + ".");
  }

  private void check(Kind kind, double[] arguments) {
    switch (kind) {
      case ERROR -> checkError(arguments);
      case DETECTOR -> require(!targets.isEmpty(), "detector needs a target, as in detector D0.");
      case LOGICAL_OBSERVABLE ->
          require(
              arguments.length == 0 && !targets.isEmpty(),
              "logical_observable takes targets alone, as in logical_observable L0.");
      case SHIFT_DETECTORS ->
          require(
              targets.size() == 1, "shift_detectors takes one number, as in shift_detectors 4.");
      case REPEAT ->
          require(
              arguments.length == 0 && targets.size() == 1 && text.take('{'),
              "repeat takes a count and a brace on one line, as in repeat 10 {.");
    }
  }

  private void checkError(double[] arguments) {
    require(arguments.length == 1, "error takes one probability, as in error(0.01) D0 D1.");
    Chances.require(arguments[0]);
    for (int i = 0; i < targets.size(); i++) {
      require(
          targets.get(i) != DemInstruction.SEPARATOR
              || (i > 0
                  && i + 1 < targets.size()
                  && targets.get(i - 1) != DemInstruction.SEPARATOR),
          "^ must stand between two parts, as in error(0.01) D0 D1 ^ D2.");
    }
  }

  private static void require(boolean holds, String cause) {
    if (!holds) {
      throw new BadInputException(cause);
    }
  }
}
