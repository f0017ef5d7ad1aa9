package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.RowIndex;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Finds the logicals of a hypergraph that lie above one of its {@link Folding}. Such a
 * <em>lift</em> has one error for each folded one, and some errors that <em>vanish</em> in the
 * folding, as wrong measurements do.
 *
 * <p>Let the folded distance be f. A logical of f or f + 1 errors has no two that fold alike, or it
 * would fold to fewer than f. So it is a lift of a folded logical of f or f + 1 errors, and those
 * are far fewer to search.
 */
final class Lifting {
  private static final int VANISHES = -1;

  private final Folding folding;
  private final SparseMatrix detectors;
  private final SparseMatrix errorsOfDetector;

  /** For each error, its place among the errors that the folding keeps, or {@link #VANISHES}. */
  private final int[] images;

  private final SparseMatrix errorsOfImage;

  private Lifting(Hypergraph errors, Folding folding, int[] images) {
    this.folding = folding;
    this.images = images;
    detectors = errors.detectors();
    errorsOfDetector = detectors.transpose();
    SparseMatrix.Builder rows = SparseMatrix.builder(folding.reduction.kept.length);
    Arrays.stream(images).forEach(image -> (image < 0 ? rows : rows.add(image)).endRow());
    errorsOfImage = rows.build().transpose();
  }

  /** Returns null if the folding's reduction drops errors that neither vanish nor repeat. */
  static @Nullable Lifting of(Hypergraph errors, Folding folding) {
    SparseMatrix flat = folding.flat.detectors();
    RowIndex index = new RowIndex(flat);
    int[] images = new int[errors.size()];
    for (int error = 0; error < images.length; error++) {
      boolean vanishes = flat.weight(error) == 0;
      images[error] =
          vanishes ? VANISHES : Arrays.binarySearch(folding.reduction.kept, index.add(error));
      if (!vanishes && images[error] < 0) {
        return null;
      }
    }
    return new Lifting(errors, folding, images);
  }

  /**
   * Offers the lightest connected lift that has at most {@code most} errors, if it beats the
   * witness.
   *
   * @param folded a rising logical, of places among the errors that the folding keeps
   */
  void lift(int[] folded, int most, LightestLogical lightest, Deadline deadline) {
    Walk walk = new Walk(folded, most, lightest, deadline);
    walk.setPlaced(0, true);
    for (int error : errorsOfImage.row(folded[0])) {
      deadline.check();
      walk.add(error, new int[0], 0);
    }
  }

  /** Places errors one at a time, each on a detector that is left unsatisfied. */
  private final class Walk {
    private final int[] folded;
    private final int most;
    private final LightestLogical lightest;
    private final Deadline deadline;
    private final boolean[] isPlaced;

    /** For each merged detector, how many of the folded errors on it are not placed. */
    private final int[] unplaced = new int[folding.flat.detectors().columns()];

    private final IntList members = new IntList();
    private int steps;

    Walk(int[] folded, int most, LightestLogical lightest, Deadline deadline) {
      this.folded = folded;
      this.most = most;
      this.lightest = lightest;
      this.deadline = deadline;
      isPlaced = new boolean[folded.length];
      IntStream.range(0, folded.length).forEach(place -> setPlaced(place, false));
    }

    void setPlaced(int place, boolean value) {
      isPlaced[place] = value;
      SparseMatrix flat = folding.flat.detectors();
      int error = folding.reduction.kept[folded[place]];
      for (int one = flat.start(error); one < flat.end(error); one++) {
        unplaced[flat.column(one)] += value ? -1 : 1;
      }
    }

    void add(int error, int[] before, int vanishing) {
      if (folded.length + vanishing > Math.min(most, lightest.weight() - 1)) {
        return;
      }
      if (++steps % 1024 == 0) {
        deadline.check();
      }
      members.add(error);
      int[] syndrome = IntList.sumOfRising(before, detectors.row(error));
      if (syndrome.length > 0) {
        extend(syndrome, vanishing);
      } else if (IntStream.range(0, folded.length).allMatch(i -> isPlaced[i])) {
        lightest.offer(IntList.sum(members.toArray()));
      }
      members.removeLast();
    }

    private void extend(int[] syndrome, int vanishing) {
      // Any detector would do, but one with few errors left to place ends a wrong branch soonest.
      int detector = syndrome[0];
      for (int other : syndrome) {
        if (unplaced[folding.merged[other]] < unplaced[folding.merged[detector]]) {
          detector = other;
        }
      }
      for (int one = errorsOfDetector.start(detector);
          one < errorsOfDetector.end(detector);
          one++) {
        int error = errorsOfDetector.column(one);
        int place = Arrays.binarySearch(folded, images[error]);
        if (images[error] == VANISHES) {
          add(error, syndrome, vanishing + 1);
        } else if (place >= 0 && !isPlaced[place]) {
          setPlaced(place, true);
          add(error, syndrome, vanishing);
          setPlaced(place, false);
        }
      }
    }
  }
}
