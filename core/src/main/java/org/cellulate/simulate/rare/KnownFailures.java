package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The distinct failures that the decoder was seen to make. None is ever dropped. */
final class KnownFailures {
  private final double[] means;
  private final double total;
  private final Set<List<Integer>> seen = new HashSet<>();
  private final List<Failure> failures = new ArrayList<>();
  private double lowerBound;

  KnownFailures(double[] means) {
    this.means = means;
    total = Arrays.stream(means).sum();
  }

  /** Adds a failure, unless it is known. */
  void add(Failure failure) {
    List<Integer> sorted = Arrays.stream(failure.faults()).sorted().boxed().toList();
    if (!seen.add(sorted)) {
      return;
    }
    failures.add(failure);
    double log = -total;
    for (int i = 0, occurrences = 0; i < sorted.size(); i++) {
      occurrences = i > 0 && sorted.get(i).equals(sorted.get(i - 1)) ? occurrences + 1 : 1;
      log += Math.log(means[sorted.get(i)] / occurrences);
    }
    lowerBound += failure.failureChance() * Math.exp(log);
  }

  /** Returns the failures, in the order in which they were found. */
  List<Failure> all() {
    return Collections.unmodifiableList(failures);
  }

  /** Returns the chance that a shot is exactly one of these, and fails. No true rate is lower. */
  double lowerBound() {
    return lowerBound;
  }

  /** Returns about what a failure adds to the rate, if other faults beside it change nothing. */
  double contribution(Failure failure) {
    double product = failure.failureChance();
    for (int fault : failure.faults()) {
      product *= Math.min(1, means[fault]);
    }
    return product;
  }
}
