package org.cellulate.studio;

import java.util.List;

/** A refusal to guess what some files mean, with the recipe for each thing that they could mean. */
final class Question extends RuntimeException {
  private static final long serialVersionUID = 1;

  record Choice(String label, Recipe recipe) {}

  final transient List<Choice> choices;

  Question(String message, List<Choice> choices) {
    super(message);
    this.choices = choices;
  }
}
