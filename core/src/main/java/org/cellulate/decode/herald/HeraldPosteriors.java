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
final class HeraldPosteriors {
  /** Stands for no case at all. */
  static final int NOTHING = -1;

  /** Stands for a probability of 0, which would take an error out of a decoder's graph. */
  private static final double NEGLIGIBLE = 1e-40;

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

  /** The most cases that a channel with heralds has. */
  private int mostCases;

  final CaseDifferences differences;

  HeraldPosteriors(ErrorModel model, Heralds heralds) {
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
      if (heraldsOf.weight(error) > 0) {
        mostCases = Math.max(mostCases, cases(error));
      }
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
    double[] joint = newScratch();
    for (int herald : heralds.detectors().stream().toArray()) {
      int channel = heralds.channelOf(herald);
      for (IntPredicate fired : new IntPredicate[] {any -> true, other -> other == herald}) {
        fillJoint(channel, fired, joint);
        int likeliest = likeliest(channel, joint);
        if (likeliest != NOTHING) {
          presumable.set(likeliest);
        }
      }
    }
    return presumable.stream().toArray();
  }

  /** Returns the probability of each error and difference in a shot that fires no herald. */
  double[] withNoHerald() {
    double[] probabilities = Arrays.copyOf(model.probabilities(), differences.errors());
    Arrays.fill(probabilities, model.errors(), probabilities.length, NEGLIGIBLE);
    harmless.stream().forEach(error -> probabilities[error] = NEGLIGIBLE);
    Receiver into = (error, probability) -> probabilities[error] = probability;
    double[] joint = newScratch();
    for (int channel : heralds.detectors().stream().map(heralds::channelOf).toArray()) {
      fillJoint(channel, herald -> false, joint);
      writeUnpresumed(channel, joint, into);
    }
    return probabilities;
  }

  /** Returns the working space that one thread needs to {@link #write}. */
  double[] newScratch() {
    return new double[mostCases + 1];
  }

  /**
   * Gives each case of a channel its probability as an independent error, or else each difference.
   * It keeps its odds against the likeliest outcome, so an erased qubit's X, Y and Z all get about
   * a half.
   *
   * @param fired says of each of the channel's heralds whether it fired
   * @param joint from {@link #newScratch}
   * @return the case that is presumed, or {@link #NOTHING}
   */
  int write(int channel, IntPredicate fired, double[] joint, Receiver into) {
    fillJoint(channel, fired, joint);
    int presumed = likeliest(channel, joint);
    int first = presumed == NOTHING ? -1 : differences.firstOf(presumed);
    if (first < 0) {
      writeUnpresumed(channel, joint, into);
      return NOTHING;
    }
    for (int i = 0, cases = cases(channel); i < cases; i++) {
      if (isHarmful(channel + i)) {
        double chance = joint[channel + i == presumed ? cases : i];
        into.accept(first + i, withOdds(chance, joint[presumed - channel]));
      }
    }
    return presumed;
  }

  /** Where a case is likelier than nothing, and yet cannot be presumed, each gets its share. */
  private void writeUnpresumed(int channel, double[] joint, Receiver into) {
    int cases = cases(channel);
    boolean keepsOdds = likeliest(channel, joint) == NOTHING;
    double total = 0;
    for (int i = 0; i <= cases; i++) {
      total += joint[i];
    }
    for (int i = 0; i < cases; i++) {
      if (isHarmful(channel + i)) {
        into.accept(
            channel + i,
            keepsOdds ? withOdds(joint[i], joint[cases]) : Math.max(NEGLIGIBLE, joint[i] / total));
      }
    }
  }

  private int cases(int channel) {
    return model.channelEnd(channel) - channel;
  }

  private boolean isHarmful(int error) {
    return !harmless.get(error) && model.probability(error) > 0;
  }

  private static double withOdds(double chance, double against) {
    return chance > 0
        ? Math.max(NEGLIGIBLE, Math.min(chance / (chance + against), NEARLY_EVEN))
        : NEGLIGIBLE;
  }

  private int likeliest(int channel, double[] joint) {
    int cases = cases(channel);
    int likeliest = NOTHING;
    double most = joint[cases];
    for (int i = 0; i < cases; i++) {
      if (joint[i] > most * (1 + ROUNDING)) {
        likeliest = channel + i;
        most = joint[i];
      }
    }
    return likeliest;
  }

  /**
   * Gives the joint chance of these heralds and each harmful case, and after them that of no harm.
   */
  private void fillJoint(int channel, IntPredicate fired, double[] joint) {
    int cases = cases(channel);
    Arrays.fill(joint, 0, cases + 1, 0);
    double none = 1;
    for (int i = 0; i < cases; i++) {
      int error = channel + i;
      joint[harmless.get(error) ? cases : i] +=
          model.probability(error) * likelihood(channel, error, fired);
      none -= model.probability(error);
    }
    joint[cases] += Math.max(0, none) * likelihood(channel, NOTHING, fired);
  }

  /** Returns the chance that false alarms make up the difference between a case and a shot. */
  private double likelihood(int channel, int error, IntPredicate fired) {

    double likelihood = 1;
    for (int one = heraldsOf.start(channel); one < heraldsOf.end(channel); one++) {
      int herald = heraldsOf.column(one);
      boolean fires = error != NOTHING && fires(error, herald);
      likelihood *= fires == fired.test(herald) ? 1 - falseAlarms[herald] : falseAlarms[herald];
    }
    return likelihood;
  }

  private boolean fires(int error, int detector) {
    SparseMatrix rows = model.errorDetectors();
    for (int one = rows.start(error); one < rows.end(error); one++) {
      if (rows.column(one) == detector) {
        return true;
      }
    }
    return false;
  }
}
