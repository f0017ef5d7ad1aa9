package org.cellulate.operate;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Words;

/** Reads a {@link LogicalStep}, in either case, and with any spaces between its parts. */
final class StepParser {
  private static final List<String> NAMES = List.of("wait", "measure", "cnot", "unload", "load");
  private static final String NUMBER = "\\d{1,9}";
  private static final Pattern FACTOR = Pattern.compile("([XYZ])(" + NUMBER + ")");

  private StepParser() {}

  static LogicalStep parse(String text) {
    String[] parts = text.split("=", 2);
    String name = parts[0].strip().toLowerCase(Locale.ROOT);
    String value = parts.length < 2 ? "" : parts[1].strip().toUpperCase(Locale.ROOT);
    return switch (name) {
      case "wait" -> new LogicalStep.Wait(number(text, value, "its rounds, as in wait=10"));
      case "measure" -> measure(text, value);
      case "cnot" -> cnot(text, value);
      case "unload" -> new LogicalStep.Unload(number(text, value, "one qubit, as in unload=0"));
      case "load" -> new LogicalStep.Load(number(text, value, "one qubit, as in load=0"));
      default ->
          throw new BadInputException(
              "%s is no step. The steps are wait=R, measure=Z0*Z3, cnot=C,T, unload=Q and load=Q.%s"
                  .formatted(Words.quote(text), Words.suggestion(name, NAMES)));
    };
  }

  private static LogicalStep cnot(String text, String value) {
    String needed = "a control and a target, as in cnot=0,1";
    String[] qubits = value.split(",", -1);
    if (qubits.length != 2) {
      throw lacks(text, needed);
    }
    return new LogicalStep.Cnot(number(text, qubits[0], needed), number(text, qubits[1], needed));
  }

  private static LogicalStep measure(String text, String value) {
    List<MatchResult> factors = FACTOR.matcher(value).results().toList();
    String skeleton = FACTOR.matcher(value).replaceAll("F").replaceAll("\\s", "");
    if (value.contains("F") || !skeleton.matches("F(?:\\*?F)*+")) {
      throw lacks(text, "a product of logical Zs or of logical Xs, as in measure=Z0*Z3");
    }
    List<String> letters = factors.stream().map(factor -> factor.group(1)).distinct().toList();
    if (letters.size() > 1 || letters.contains("Y")) {
      throw new BadInputException(
          "%s mixes X and Z%s. Only a product of logical Zs, or of logical Xs, can be measured."
              .formatted(Words.quote(text), letters.contains("Y") ? ", since Y is both" : ""));
    }
    return new LogicalStep.Measure(
        Basis.valueOf(letters.get(0)),
        factors.stream().map(factor -> Integer.valueOf(factor.group(2))).toList());
  }

  private static int number(String text, String value, String needed) {
    if (!value.strip().matches(NUMBER)) {
      throw lacks(text, needed);
    }
    return Integer.parseInt(value.strip());
  }

  private static BadInputException lacks(String text, String needed) {
    return new BadInputException("the step %s needs %s.".formatted(Words.quote(text), needed));
  }
}
