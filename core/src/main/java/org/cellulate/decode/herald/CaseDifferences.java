package org.cellulate.decode.herald;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;

/**
 * Extra errors for the channels whose heralds make one case likelier than nothing. A decoder of
 * independent errors cannot know that one of the cases must have happened. So that case is
 * <em>presumed</em>, and the decoder is offered its <em>difference</em> from each other case. They
 * are numbered after the model's own errors.
 */
final class CaseDifferences {
  /** Detectors and observables, each rising. */
  private record Part(List<Integer> detectors, List<Integer> observables) {}

  private final ErrorModel model;

  /** For each presumed case, the number of its difference from its channel's first case. */
  private final int[] firstOf;

  /** For each difference, the cases that it is the sum of. */
  private final List<int[]> cases = new ArrayList<>();

  /** A presumed case's entry for itself is its difference from nothing, which undoes it. */
  CaseDifferences(ErrorModel model, int[] presumable) {
    this.model = model;
    firstOf = new int[model.errors()];
    Arrays.fill(firstOf, -1);
    for (int presumed : presumable) {
      firstOf[presumed] = errors();
      for (int other = model.channelStart(presumed); other < model.channelEnd(presumed); other++) {
        cases.add(other == presumed ? new int[] {presumed} : new int[] {presumed, other});
      }
    }
  }

  /** Returns how many errors there are, with the differences. */
  int errors() {
    return model.errors() + cases.size();
  }

  /** Returns the number of a case's difference from its channel's first, or -1 if there is none. */
  int firstOf(int presumed) {
    return firstOf[presumed];
  }

  /** Returns the model's errors that an error or a difference stands for. */
  int[] casesOf(int error) {
    return error < model.errors() ? new int[] {error} : cases.get(error - model.errors());
  }

  /** Returns the model without its heralds as independent errors, followed by the differences. */
  ErrorModel appendTo(ErrorModel unread, double[] probabilities) {
    if (cases.isEmpty()) {
      return unread.withIndependentErrors().withProbabilities(probabilities);
    }
    ErrorModel.Builder all = ErrorModel.builder().name(unread.name());
    for (int error = 0; error < errors(); error++) {
      boolean isFirst = true;
      for (Part part :
          error < model.errors() ? partsOf(unread, error) : difference(unread, casesOf(error))) {
        if (!isFirst) {
          all.separator();
        }
        isFirst = false;
        part.detectors.forEach(all::detector);
        part.observables.forEach(all::observable);
      }
      all.endError(probabilities[error]);
    }
    return all.origins(error -> unread.origin(casesOf(error)[0]).orElse(null))
        .declareDetectors(unread.detectors())
        .declareObservables(unread.observables())
        .build();
  }

  /**
   * Returns the sum of some cases. If that is no edge, it keeps the edges that they do not share.
   */
  private static List<Part> difference(ErrorModel unread, int[] errors) {
    Part sum = part(sum(unread.errorDetectors(), errors), sum(unread.errorObservables(), errors));
    Set<Part> parts = new LinkedHashSet<>();
    for (int error : errors) {
      for (Part part : partsOf(unread, error)) {
        if (!parts.add(part)) {
          parts.remove(part);
        }
      }
    }
    boolean areEdges =
        parts.stream().map(Part::detectors).allMatch(ends -> ends.size() == 1 || ends.size() == 2);
    return areEdges && sum.detectors.size() > 2 ? List.copyOf(parts) : List.of(sum);
  }

  private static int[] sum(SparseMatrix rows, int[] errors) {
    return IntList.sum(Arrays.stream(errors).mapToObj(rows::row).toArray(int[][]::new));
  }

  private static List<Part> partsOf(ErrorModel unread, int error) {
    List<Part> parts = new ArrayList<>();
    for (int part = unread.partStart(error); part < unread.partEnd(error); part++) {
      if (unread.partDetectors().weight(part) + unread.partObservables().weight(part) > 0) {
        parts.add(part(unread.partDetectors().row(part), unread.partObservables().row(part)));
      }
    }
    return parts;
  }

  private static Part part(int[] detectors, int[] observables) {
    return new Part(
        Arrays.stream(detectors).boxed().toList(), Arrays.stream(observables).boxed().toList());
  }
}
