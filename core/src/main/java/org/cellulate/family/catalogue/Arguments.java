package org.cellulate.family.catalogue;

import java.util.Arrays;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.family.Family;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/** The arguments that were typed after a family's name, checked against what the family takes. */
public final class Arguments {
  private final Family family;
  private final List<String> values;

  Arguments(Family family, String text) {
    this.family = family;
    values =
        text.isBlank() ? List.of() : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    List<Family.Argument> taken = family.arguments();
    // A family that takes a list of texts says itself what an empty one lacks.
    long required =
        taken.stream()
            .filter(a -> a.kind() != Family.Kind.OPTIONAL_NUMBER && a.kind() != Family.Kind.TEXTS)
            .count();
    boolean endless = taken.stream().anyMatch(a -> a.kind() == Family.Kind.TEXTS);
    if (values.size() < required || (values.size() > taken.size() && !endless)) {
      throw refuse("it has too " + (values.size() < required ? "few" : "many") + " arguments");
    }
  }

  /** Returns the family with its arguments. */
  String name() {
    return values.isEmpty() ? family.name() : family.name() + ":" + String.join(",", values);
  }

  int number(int index) {
    if (index >= values.size()) {
      return number(index - 1);
    }
    Family.Argument argument = family.arguments().get(index);
    if (!values.get(index).matches("[+-]?\\d+")) {
      throw refuse(
          argument.name() + " must be a whole number, not " + Words.quote(values.get(index)));
    }
    double value = Double.parseDouble(values.get(index));
    if (Math.abs(value) > Limits.MAX_QUBITS) {
      throw refuse(argument.name() + " is beyond the limit of " + Words.number(Limits.MAX_QUBITS));
    }
    if (value < argument.least()) {
      throw refuse(argument.name() + " must be at least " + argument.least());
    }
    return (int) value;
  }

  String text(int index) {
    return values.get(index);
  }

  List<String> textsFrom(int index) {
    return values.subList(index, values.size());
  }

  void requireQubits(double qubits) {
    Limits.requireQubits(name(), qubits);
  }

  BadInputException refuse(String cause) {
    return new BadInputException(
        name() + ": " + cause + ". Write " + family.usage() + ", as in " + family.example() + ".");
  }
}
