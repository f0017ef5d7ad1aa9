package org.cellulate.decode.belief;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.SeededHash;

/**
 * Sum-product belief propagation on the {@link ActiveColumns}, with a serial schedule: one variable
 * at a time, in a shuffled order.
 *
 * <p>A chance p travels as its <em>bias</em> 1 - 2p, since the bias of a parity is the product of
 * the biases of its terms. Each detector keeps that product, and a variable divides its own message
 * out. So an edge costs two divisions and no logarithm. No correction's validity rests on these
 * numbers.
 */
final class BeliefPropagation {
  /** Keeps a message from zero, which could not be divided out again. */
  private static final double LEAST_BIAS = 1e-4;

  /** Variables are shuffled only this far, which keeps a large model's messages in the cache. */
  private static final int SHUFFLE_REACH = 1024;

  /** The factors by which a later attempt changes odds, from about a half to about two. */
  private static final double[] PERTURBATIONS =
      IntStream.rangeClosed(-30, 30).mapToDouble(i -> StrictMath.exp(0.02 * i)).toArray();

  private final Priors priors;
  private final ActiveColumns active;

  /** At each touched detector, the product of its messages, negated if it fired. */
  private final double[] products;

  /** For each edge, the bias that its variable last sent to its detector. */
  private double[] messages = new double[0];

  /** For each variable, its prior odds in this attempt. */
  private double[] odds = new double[0];

  private int[] order = new int[0];
  private int attempt;

  /** How many of the variables, and of the touched detectors, take part so far. */
  private int joinedVariables;

  private int joinedDetectors;

  BeliefPropagation(Priors priors, ActiveColumns active) {
    this.priors = priors;

    this.active = active;
    products = new double[priors.matrix.detectors()];
  }

  /**
   * Forgets all messages. Each attempt has its own order, and all but the first perturb the priors.
   */
  void restart(int attempt) {
    this.attempt = attempt;
    joinedVariables = 0;
    joinedDetectors = 0;
    join();
  }

  /** Lets the variables that were added since the last call send their priors. */
  void join() {
    makeRoom();
    for (; joinedDetectors < active.touched.size(); joinedDetectors++) {
      int detector = active.touched.get(joinedDetectors);
      products[detector] = active.fired[detector] ? -1 : 1;
    }
    for (; joinedVariables < active.size; joinedVariables++) {
      int variable = joinedVariables;
      int column = active.columns[variable];
      double perturbation =
          attempt == 0
              ? 1
              : PERTURBATIONS[SeededHash.below(PERTURBATIONS.length, -attempt, column)];
      odds[variable] = priors.odds[column] * perturbation;
      active.posteriors[variable] = 0;
      double bias = nonZero((1 - odds[variable]) / (1 + odds[variable]));
      for (int edge = active.starts[variable]; edge < active.starts[variable + 1]; edge++) {
        messages[edge] = bias;
        products[active.edgeDetectors[edge]] *= bias;
      }
      int place =
          variable - SeededHash.below(Math.min(variable + 1, SHUFFLE_REACH), attempt, column);
      order[variable] = order[place];
      order[place] = variable;
    }
  }

  /**
   * Updates every variable once, and puts those that are likelier than not into the hard decision.
   *
   * @param scaling the factor on each bias that a detector sends. At 1 this is plain BP. Short
   *     loops count the same evidence many times, and a smaller factor offsets them.
   * @param step how far each posterior moves to its new value, since the average says most where BP
   *     oscillates
   */
  void pass(double scaling, double step) {
    int[] starts = active.starts;
    int[] detectors = active.edgeDetectors;
    for (int i = 0; i < joinedVariables; i++) {
      int variable = order[i];
      int start = starts[variable];
      int end = starts[variable + 1];
      double yes = odds[variable];
      double no = 1;
      // Between the two loops an edge holds the message that comes the other way.
      for (int edge = start; edge < end; edge++) {
        double others = products[detectors[edge]] / messages[edge];
        messages[edge] = others;
        yes *= 1 - scaling * others;
        no *= 1 + scaling * others;
      }
      double sum = no + yes;
      double difference = no - yes;
      for (int edge = start; edge < end; edge++) {
        double others = messages[edge];
        double scaled = scaling * others;
        double bias = nonZero((difference - scaled * sum) / (sum - scaled * difference));
        messages[edge] = bias;
        products[detectors[edge]] = others * bias;
      }
      active.posteriors[variable] += step * (yes / sum - active.posteriors[variable]);
      if ((yes > no) != active.decided[variable]) {
        active.toggle(variable);
      }
    }
  }

  /** Returns the odds that an inactive column flipped a touched detector. */
  double evidence(int detector) {
    return (1 - products[detector]) / (1 + 1e-9 + products[detector]);
  }

  private static double nonZero(double bias) {
    return Math.abs(bias) >= LEAST_BIAS ? bias : LEAST_BIAS;
  }

  private void makeRoom() {
    if (odds.length < active.size) {
      odds = Arrays.copyOf(odds, active.columns.length);
      order = Arrays.copyOf(order, odds.length);
    }
    if (messages.length < active.edges()) {
      messages = Arrays.copyOf(messages, active.edgeDetectors.length);
    }
  }
}
