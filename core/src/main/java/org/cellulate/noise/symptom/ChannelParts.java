package org.cellulate.noise.symptom;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * What the channels say of the parts that their errors may be split into.
 *
 * <p>A case is <em>absent</em> if its probability is 0. It is a natural part all the same: Y is X
 * and Z, whether or not Z can happen alone.
 */
public final class ChannelParts {
  /**
   * The symptoms that may be parts.
   *
   * @param chances by symptom, and 0 for one that is no part
   * @param indivisible the pairs of detectors that some channel does not cause as two singles
   */
  public record Choice(double[] chances, BitSet indivisible) {}

  private final Symptoms symptoms;
  private final BitSet indivisibleAmongAll = new BitSet();
  private final BitSet indivisibleAmongPossible = new BitSet();

  /** By symptom, the most that the mean case weighs in a channel from which it is absent. */
  private double[] absentChances = new double[0];

  public ChannelParts(Symptoms symptoms) {
    this.symptoms = symptoms;
  }

  /** Adds a fault that has no parts of its own. */
  public void addWhole(int symptom) {
    indivisibleAmongAll.set(symptom);
    indivisibleAmongPossible.set(symptom);
  }

  /** Bit m of {@code possible} says whether the case with the mask m can happen. */
  public void addChannel(int[] cases, double[] caseChances, int count, int possible) {
    int all = (1 << count) - 2;
    if (possible == all) {
      for (int rest = indivisible(cases, all); rest != 0; rest &= rest - 1) {
        addWhole(cases[Integer.numberOfTrailingZeros(rest)]);
      }
    } else if (possible != 0) {
      mark(indivisibleAmongAll, cases, all);
      mark(indivisibleAmongPossible, cases, possible);
      if (symptoms.count() > absentChances.length) {
        absentChances = Arrays.copyOf(absentChances, 2 * symptoms.count());
      }
      double mean = 0;
      for (int mask = 1; mask < count; mask++) {
        mean += caseChances[mask] / (count - 1);
      }
      for (int rest = all ^ possible; rest != 0; rest &= rest - 1) {
        int symptom = cases[Integer.numberOfTrailingZeros(rest)];
        absentChances[symptom] = Math.max(absentChances[symptom], mean);
      }
    }
  }

  /** Once a herald is a part of its own, the Paulis alone are left to split. */
  public void addUnheralded(int[] cases, int possiblePaulis) {
    mark(indivisibleAmongPossible, cases, possiblePaulis);
  }

  /** Given the chance of each symptom, lists the choice with absent cases and then that without. */
  public List<Choice> choices(double[] chances) {
    Choice possible = new Choice(chances, indivisibleAmongPossible);
    if (absentChances.length == 0) {
      return List.of(possible);
    }
    double[] all = chances.clone();
    for (int symptom = 1; symptom < Math.min(all.length, absentChances.length); symptom++) {
      all[symptom] = Math.max(all[symptom], absentChances[symptom]);
    }
    return List.of(new Choice(all, indivisibleAmongAll), possible);
  }

  /** Says whether some channel causes a pair of detectors, and not as the sum of two singles. */
  public boolean isIndivisible(int symptom) {
    return indivisibleAmongAll.get(symptom);
  }

  private void mark(BitSet marked, int[] cases, int among) {
    for (int rest = indivisible(cases, among); rest != 0; rest &= rest - 1) {
      marked.set(cases[Integer.numberOfTrailingZeros(rest)]);
    }
  }

  /** Returns those of some cases that flip two detectors, and are no sum of two that flip one. */
  private int indivisible(int[] cases, int among) {
    int singles = 0;
    int pairs = 0;
    for (int rest = among; rest != 0; rest &= rest - 1) {
      int detectors = symptoms.detectors(cases[Integer.numberOfTrailingZeros(rest)]);
      singles |= detectors == 1 ? rest & -rest : 0;
      pairs |= detectors == 2 ? rest & -rest : 0;
    }
    for (int rest = pairs; rest != 0; rest &= rest - 1) {
      pairs ^= isSumOfTwo(Integer.numberOfTrailingZeros(rest), singles) ? rest & -rest : 0;
    }
    return pairs;
  }

  private static boolean isSumOfTwo(int mask, int among) {
    for (int rest = among; rest != 0; rest &= rest - 1) {
      if ((among >> (mask ^ Integer.numberOfTrailingZeros(rest)) & 1) != 0) {
        return true;
      }
    }
    return false;
  }
}
