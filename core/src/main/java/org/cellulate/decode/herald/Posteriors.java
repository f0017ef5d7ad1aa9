package org.cellulate.decode.herald;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Heralds;

/**
 * What a channel's heralds imply for its cases, by Bayes' rule. A case is <em>harmless</em> if it
 * flips nothing but heralds. Immutable.
 */
final class Posteriors {
  /** Stands for a probability of 0, which would take an error out of a decoder's graph. */
  private static final double UNHEARD_OF = 1e-40;

  /** Probabilities that differ by a smaller share are equal but for rounding. */
  private static final double ROUNDING = 1e-6;

  private final ErrorModel model;
  private final Heralds heralds;

  /** A row for each error. That of a channel's first lists the channel's heralds. */
  private final SparseMatrix heraldsOf;

  /** The errors that flip nothing but heralds. */
  final BitSet harmless = new BitSet();

  /** For each herald, the chance that a false alarm flips it. */
  private final double[] falseAlarms;

  Posteriors(ErrorModel model, Heralds heralds) {
    this.model = model;
    this.heralds = heralds;
    SparseMatrix.Builder channelOf = SparseMatrix.builder(model.errors());
    for (int detector = 0; detector < model.detectors(); detector++) {
      (heralds.contains(detector) ? channelOf.add(heralds.channelOf(detector)) : channelOf)
          .endRow();
    }
    heraldsOf = channelOf.build().transpose();
    falseAlarms = new double[model.detectors()];
    for (int error = 0; error < model.errors(); error++) {
      int[] detectors = model.errorDetectors().row(error);
      if (model.errorObservables().weight(error) == 0
          && Arrays.stream(detectors).allMatch(heralds::contains)) {
        harmless.set(error);
        if (detectors.length == 1 && heralds.channelOf(detectors[0]) != model.channelStart(error)) {
          int herald = detectors[0];
          falseAlarms[herald] = Chances.either(falseAlarms[herald], model.probability(error));
        }
      }
    }
  }

  /** Returns the probability of each error in a shot that fires no herald. */
  double[] whenQuiet() {
    double[] probabilities = model.probabilities();
    boolean[] quiet = new boolean[model.detectors()];
    heralds.detectors().stream()
        .map(heralds::channelOf)
        .forEach(channel -> write(channel, quiet, probabilities));
    return probabilities;
  }

  /**
   * Writes, by its number, a probability for each case of a channel as an independent error. Each
   * keeps its odds against nothing happening, so an erased qubit's X, Y and Z all get a half. Where
   * a case is likelier than nothing, they get their shares instead.
   *
   * @param channel its first error
   * @param fired says of each of its heralds whether it fired
   */
  void write(int channel, boolean[] fired, double[] into) {
    double ifStruck = 1;
    double ifSpared = 1;
    for (int one = heraldsOf.start(channel); one < heraldsOf.end(channel); one++) {
      double wrong = falseAlarms[heraldsOf.column(one)];
      ifStruck *= fired[heraldsOf.column(one)] ? 1 - wrong : wrong;
      ifSpared *= fired[heraldsOf.column(one)] ? wrong : 1 - wrong;
    }
    int end = model.channelEnd(channel);
    double any = 0;
    double harmful = 0;
    double likeliest = 0;
    double nothing = 0;
    for (int error = channel; error < end; error++) {
      double chance = model.probability(error) * ifStruck;
      any += model.probability(error);
      nothing += harmless.get(error) ? chance : 0;
      harmful += harmless.get(error) ? 0 : chance;
      likeliest = harmless.get(error) ? likeliest : Math.max(likeliest, chance);
    }
    nothing += Math.max(0, 1 - any) * ifSpared;
    boolean keepsOdds = likeliest <= nothing * (1 + ROUNDING);
    for (int error = channel; error < end; error++) {
      double chance = harmless.get(error) ? 0 : model.probability(error) * ifStruck;
      double implied =
          keepsOdds ? Math.min(0.5, chance / (chance + nothing)) : chance / (harmful + nothing);
      into[error] =
          model.probability(error) == 0
              ? 0
              : chance > 0 ? Math.max(UNHEARD_OF, implied) : UNHEARD_OF;
    }
  }
}
