package org.cellulate.noise;

import java.util.Arrays;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Decomposer;
import org.cellulate.noise.symptom.Heralds;
import org.cellulate.noise.symptom.Symptoms;

/** Splits the wide parts of a finished model, which knows no more of its errors than their sums. */
final class ModelDecomposition {
  private final ErrorModel model;
  private final Symptoms symptoms = new Symptoms();
  private final int[] symptomOfPart;
  private final Decomposer decomposer;

  ModelDecomposition(ErrorModel model) {
    this.model = model;
    symptomOfPart = new int[model.partDetectors().rows()];
    Arrays.setAll(
        symptomOfPart,
        part -> symptoms.ofRow(model.partDetectors(), model.partObservables(), part));
    double[] chances = new double[symptoms.count()];
    for (int error = 0; error < model.errors(); error++) {
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        int symptom = symptomOfPart[part];
        chances[symptom] = Chances.either(chances[symptom], model.probability(error));
      }
    }
    decomposer =
        new Decomposer(symptoms, model.detectors(), chances, new Heralds(model).detectors(), null);
  }

  ErrorModel result() {
    ErrorModel.Builder split = model.builderWithoutErrors();
    IntList parts = new IntList();
    for (int error = 0; error < model.errors(); error++) {
      parts.clear();
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        if (model.probability(error) == 0) {
          parts.add(symptomOfPart[part]);
        } else if (!decomposer.split(symptomOfPart[part], parts)) {
          throw refusal(error, symptomOfPart[part]);
        }
      }
      symptoms.addError(parts, 0, parts.size(), model.probability(error), split);
    }
    return split.build();
  }

  private BadInputException refusal(int error, int symptom) {
    return new BadInputException(
        "%s: the error %s flips %s detectors, and does not split into errors of at most two."
            .formatted(
                model.name() + model.origin(error).map(origin -> ":" + origin.line()).orElse(""),
                Words.quote(symptoms.describe(symptom)),
                symptoms.detectors(symptom)));
  }
}
