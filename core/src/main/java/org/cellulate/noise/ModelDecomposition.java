package org.cellulate.noise;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.ChannelParts;
import org.cellulate.noise.symptom.Decomposer;
import org.cellulate.noise.symptom.Heralds;
import org.cellulate.noise.symptom.Symptoms;

/** Splits the wide parts of a finished model, which knows its channels but not its gates. */
final class ModelDecomposition {
  /** The Paulis on two qubits, with the identity. */
  private static final int MOST_SUMS = 16;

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
    ChannelParts channelParts = new ChannelParts(symptoms);
    BitSet cases = new BitSet();
    for (int first = 0; first < model.errors(); first = model.channelEnd(first)) {
      if (model.channelEnd(first) - first > 1) {
        addChannel(first, channelParts, cases);
      }
    }
    double[] chances = new double[symptoms.count()];
    for (int error = 0; error < model.errors(); error++) {
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        int symptom = symptomOfPart[part];
        chances[symptom] = Chances.either(chances[symptom], model.probability(error));
      }
    }
    double[] asParts = channelParts.choices(chances).get(0).chances();
    cases.stream()
        .filter(symptom -> symptoms.detectors(symptom) == 2 && !channelParts.isIndivisible(symptom))
        .forEach(pair -> asParts[pair] = 0);
    decomposer =
        new Decomposer(
            symptoms,
            model.detectors(),
            asParts,
            new Heralds(model).detectors(),
            null,
            Decomposer.Preference.FEWEST);
  }

  /**
   * Takes all the sums of a channel's cases for its Paulis, and marks them in {@code cases}. A
   * channel with too many sums is no Pauli channel, and tells nothing.
   */
  private void addChannel(int first, ChannelParts channelParts, BitSet cases) {
    int[] sums = new int[MOST_SUMS];
    double[] chances = new double[MOST_SUMS];
    int count = 1;
    int possible = 0;
    for (int error = first, end = model.channelEnd(first); error < end; error++) {
      int whole = Symptoms.NONE;
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        whole = symptoms.sum(whole, symptomOfPart[part]);
      }
      int mask = 0;
      while (mask < count && sums[mask] != whole) {
        mask++;
      }
      if (mask == MOST_SUMS) {
        return;
      }
      if (mask == count) {
        for (int earlier = 0; earlier < count; earlier++) {
          sums[count + earlier] = symptoms.sum(sums[earlier], whole);
        }
        count *= 2;
      }
      chances[mask] += model.probability(error);
      possible |= mask > 0 && chances[mask] > 0 ? 1 << mask : 0;
    }
    channelParts.addChannel(sums, chances, count, possible);
    if (possible != 0) {
      Arrays.stream(sums).forEach(cases::set);
    }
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
