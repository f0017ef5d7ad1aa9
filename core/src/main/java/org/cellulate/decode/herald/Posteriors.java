package org.cellulate.decode.herald;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Heralds;

/**
 * What a channel's heralds imply for its cases, by Bayes' rule. A case is <em>harmless</em> if it
 * flips nothing but heralds. Immutable.
 */
final class Posteriors {
  /** Stands for no case at all. */
  static final int NOTHING = -1;

  /** Stands for a probability of 0, which would take an error out of a decoder's graph. */
  private static final double UNHEARD_OF = 1e-40;

  /** Just under a half, so that one case of a channel is preferred to several. */
  private static final double NEARLY_EVEN = 0.49;

  /** Probabilities that differ by a smaller share are equal but for rounding. */
  private static final double ROUNDING = 1e-6;

  /** Takes the probability of an error, or of a difference. */
  interface Receiver {
    void accept(int error, double probability);
  }

  private final ErrorModel model;
  private final Heralds heralds;

  /** A row for each error. That of a channel's first lists the channel's heralds. */
  private final SparseMatrix heraldsOf;

  /** The errors that flip nothing but heralds. */
  final BitSet harmless = new BitSet();

  /** For each herald, the chance that a false alarm flips it. */
  private final double[] falseAlarms;

  final CaseDifferences differences;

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
    differences = new CaseDifferences(model, presumable());
  }

  /** Lists the cases that are likeliest when all of a channel's heralds fire, or just one does. */
  private int[] presumable() {
    BitSet presumable = new BitSet();
    for (int herald : heralds.detectors().stream().toArray()) {
      int channel = heralds.channelOf(herald);
      for (IntPredicate fired : new IntPredicate[] {any -> true, other -> other == herald}) {
        int likeliest = likeliest(channel, chances(channel, fired));
        if (likeliest != NOTHING) {
          presumable.set(likeliest);
        }
      }
    }
    return presumable.stream().toArray();
  }

  /** Returns the probability of each error and difference in a shot that fires no herald. */
  double[] whenQuiet() {
    double[] probabilities = Arrays.copyOf(model.probabilities(), differences.errors());
    Arrays.fill(probabilities, model.errors(), probabilities.length, UNHEARD_OF);
    harmless.stream().forEach(error -> probabilities[error] = UNHEARD_OF);
    Receiver into = (error, probability) -> probabilities[error] = probability;
    heralds.detectors().stream()
        .map(heralds::channelOf)
        .forEach(channel -> writeUnpresumed(channel, chances(channel, herald -> false), into));
    return probabilities;
  }

  /**
   * Gives each case of a channel its probability as an independent error, or else each difference.
   * It keeps its odds against the likeliest outcome, so an erased qubit's X, Y and Z all get about
   * a half.
   *
   * @param channel its first error
   * @param fired says of each of its heralds whether it fired
   * @return the case that is presumed, or {@link #NOTHING}
   */
  int write(int channel, IntPredicate fired, Receiver into) {
    double[] chances = chances(channel, fired);
    int presumed = likeliest(channel, chances);
    int first = presumed == NOTHING ? -1 : differences.firstOf(presumed);
    if (first < 0) {
      writeUnpresumed(channel, chances, into);
      return NOTHING;
    }
    for (int i = 0; i < chances.length - 1; i++) {
      if (isHarmful(channel + i)) {
        double chance = chances[channel + i == presumed ? chances.length - 1 : i];
        into.accept(first + i, withOdds(chance, chances[presumed - channel]));
      }
    }
    return presumed;
  }

  /** Where a case is likelier than nothing, and yet cannot be presumed, each gets its share. */
  private void writeUnpresumed(int channel, double[] chances, Receiver into) {
    boolean keepsOdds = likeliest(channel, chances) == NOTHING;
    double total = keepsOdds ? 0 : Arrays.stream(chances).sum();
    for (int i = 0; i < chances.length - 1; i++) {
      if (isHarmful(channel + i)) {
        into.accept(
            channel + i,
            keepsOdds
                ? withOdds(chances[i], chances[chances.length - 1])
                : Math.max(UNHEARD_OF, chances[i] / total));
      }
    }
  }

  private boolean isHarmful(int error) {
    return !harmless.get(error) && model.probability(error) > 0;
  }

  private static double withOdds(double chance, double against) {
    return chance > 0
        ? Math.max(UNHEARD_OF, Math.min(chance / (chance + against), NEARLY_EVEN))
        : UNHEARD_OF;
  }

  private static int likeliest(int channel, double[] chances) {
    int likeliest = NOTHING;
    double most = chances[chances.length - 1];
    for (int i = 0; i < chances.length - 1; i++) {
      if (chances[i] > most * (1 + ROUNDING)) {
        likeliest = channel + i;
        most = chances[i];
      }
    }
    return likeliest;
  }

  /** Returns the chance of these heralds and each harmful case, and last that of no harm. */
  private double[] chances(int channel, IntPredicate fired) {
    int cases = model.channelEnd(channel) - channel;
    double[] chances = new double[cases + 1];
    double none = 1;
    for (int i = 0; i < cases; i++) {
      int error = channel + i;
      chances[harmless.get(error) ? cases : i] +=
          model.probability(error) * likelihood(channel, error, fired);
      none -= model.probability(error);
    }
    chances[cases] += Math.max(0, none) * likelihood(channel, NOTHING, fired);
    return chances;
  }

  /** Returns the chance that false alarms make up the difference between a case and a shot. */
  private double likelihood(int channel, int error, IntPredicate fired) {
    int[] own = error == NOTHING ? new int[0] : model.errorDetectors().row(error);
    double likelihood = 1;
    for (int one = heraldsOf.start(channel); one < heraldsOf.end(channel); one++) {
      int herald = heraldsOf.column(one);
      boolean fires = Arrays.binarySearch(own, herald) >= 0;
      likelihood *= fires == fired.test(herald) ? 1 - falseAlarms[herald] : falseAlarms[herald];
    }
    return likelihood;
  }
}
