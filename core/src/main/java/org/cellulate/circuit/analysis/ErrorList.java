package org.cellulate.circuit.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.cellulate.decode.registry.SplitLoss;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.ChannelParts;
import org.cellulate.noise.symptom.ChannelParts.Choice;
import org.cellulate.noise.symptom.Decomposer;
import org.cellulate.noise.symptom.Decomposer.Preference;
import org.cellulate.noise.symptom.Heralds;
import org.cellulate.noise.symptom.Symptoms;

/** A circuit's errors in their final order, which make a model whole or split for matching. */
final class ErrorList {
  /** Other splits are tried until they have held this many errors in all. */
  private static final int RESPLIT_ERRORS = 200_000;

  private static final int MOST_SPLITS = 200;

  /** Another split gives some edges a weight of up to twice this. */
  private static final double TYPICAL_WEIGHT = 8;

  /**
   * Splits every error under one choice of parts, or gives nothing if some error does not split.
   */
  private interface Splitter {
    Optional<ErrorModel> split(Choice choice, Preference preference);
  }

  private final Symptoms symptoms;
  private final FaultSites sites;
  private final ChannelParts channelParts;
  private final IntList errors = new IntList();
  private final BitSet laterCases = new BitSet();
  private double[] chances = new double[64];
  private long[] origins = new long[64];

  ErrorList(Symptoms symptoms, FaultSites sites, ChannelParts channelParts) {
    this.symptoms = symptoms;
    this.sites = sites;
    this.channelParts = channelParts;
  }

  void add(int symptom, double chance, long site, boolean excludesPrevious) {
    int error = errors.size();
    if (error == chances.length) {
      chances = Arrays.copyOf(chances, 2 * error);
      origins = Arrays.copyOf(origins, 2 * error);
    }
    errors.add(symptom);
    chances[error] = chance;
    origins[error] = site;
    if (excludesPrevious) {
      laterCases.set(error);
    }
  }

  /** Adds each error to an empty model as one part. */
  ErrorModel whole(ErrorModel.Builder model) {
    int[] ends = new int[errors.size() + 1];
    Arrays.setAll(ends, error -> error);
    return build(model, errors, ends);
  }

  /**
   * Splits each error into parts of at most two detectors, if all can be.
   *
   * <p>The first split that succeeds is usually kept. But if the model is small, or has two parts
   * of an error in one connected graph, matching may miscorrect single errors. Then {@link
   * #improve} looks for a split with fewer such miscorrections.
   */
  Optional<ErrorModel> split(Supplier<ErrorModel.Builder> emptyModel, int detectors) {
    BitSet heralds =
        laterCases.isEmpty() ? new BitSet() : new Heralds(whole(emptyModel.get())).detectors();
    Splitter splitter =
        (choice, preference) ->
            split(
                new Decomposer(
                    symptoms,
                    detectors,
                    choice.chances(),
                    heralds,
                    choice.indivisible(),
                    preference),
                emptyModel);
    List<Choice> choices = channelParts.choices(chancesBySymptom());
    int budget = Math.min(MOST_SPLITS, RESPLIT_ERRORS / Math.max(1, errors.size()));
    for (int first = 0; first < choices.size(); first++) {
      Optional<ErrorModel> split = splitter.split(choices.get(first), Preference.FEWEST);
      if (split.isPresent()) {
        boolean searches =
            budget == MOST_SPLITS || (budget >= 2 && SplitLoss.sharesAGraph(split.get()));
        return searches
            ? Optional.of(improve(split.get(), first, choices, budget, splitter))
            : split;
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the split with the fewest miscorrections that it finds. It tries each choice of parts
   * under each preference, and then climbs by random changes to the best choice so far, until no
   * miscorrection is left or {@code budget} splits have been tried.
   *
   * @param first the number of the choice that gave {@code start}. The earlier ones gave no split.
   */
  private static ErrorModel improve(
      ErrorModel start, int first, List<Choice> choices, int budget, Splitter splitter) {
    ErrorModel best = start;
    Choice bestChoice = choices.get(first);
    int fewest = SplitLoss.miscorrections(start);
    int systematic = Preference.values().length * choices.size();
    SplittableRandom random = new SplittableRandom(0);
    for (int tried = first + 1; fewest > 0 && tried < Math.max(budget, systematic); tried++) {
      Choice choice =
          tried < systematic
              ? choices.get(tried % choices.size())
              : new Choice(shifted(bestChoice.chances(), random), bestChoice.indivisible());
      Optional<ErrorModel> split =
          splitter.split(choice, tried < choices.size() ? Preference.FEWEST : Preference.LIKELIEST);
      int count = split.map(SplitLoss::miscorrections).orElse(Integer.MAX_VALUE);
      if (count < fewest) {
        best = split.orElseThrow();
        fewest = count;
      }
      // A tie moves the climb on too, so that it can cross a plateau.
      if (count == fewest) {
        bestChoice = choice;
      }
    }
    return best;
  }

  private double[] chancesBySymptom() {
    double[] bySymptom = new double[symptoms.count()];
    for (int error = 0; error < errors.size(); error++) {
      bySymptom[errors.get(error)] = Chances.either(bySymptom[errors.get(error)], chances[error]);
    }
    return bySymptom;
  }

  /** Gives a random share of the symptoms random chances, which leads the split to other edges. */
  private static double[] shifted(double[] bySymptom, SplittableRandom random) {
    double[] shifted = bySymptom.clone();
    double share = Math.pow(random.nextDouble(), 2);
    for (int symptom = 0; symptom < shifted.length; symptom++) {
      if (shifted[symptom] > 0 && random.nextDouble() < share) {
        shifted[symptom] =
            StrictMath.exp(-TYPICAL_WEIGHT * (1 + random.nextDouble()) * random.nextDouble());
      }
    }
    return shifted;
  }

  private Optional<ErrorModel> split(
      Decomposer decomposer, Supplier<ErrorModel.Builder> emptyModel) {
    IntList parts = new IntList();
    int[] ends = new int[errors.size() + 1];
    for (int error = 0; error < errors.size(); error++) {
      if (!decomposer.split(errors.get(error), parts)) {
        return Optional.empty();
      }
      ends[error + 1] = parts.size();
    }
    return Optional.of(build(emptyModel.get(), parts, ends));
  }

  private ErrorModel build(ErrorModel.Builder model, IntList parts, int[] ends) {
    for (int error = 0; error < errors.size(); error++) {
      if (laterCases.get(error)) {
        model.excludingPrevious();
      } else if (laterCases.get(error + 1) && sites.isHeralded(origins[error])) {
        model.heralded();
      }
      symptoms.addError(parts, ends[error], ends[error + 1], chances[error], model);
    }
    // The model must keep the sites alone alive, and not this list.
    FaultSites keptSites = sites;
    long[] keptOrigins = Arrays.copyOf(origins, errors.size());
    return model.origins(error -> keptSites.origin(keptOrigins[error])).build();
  }
}
