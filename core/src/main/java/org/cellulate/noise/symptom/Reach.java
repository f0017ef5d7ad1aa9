package org.cellulate.noise.symptom;

import java.util.List;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;

/**
 * How far the errors of a model extend, in the numbers of its detectors.
 *
 * @param ofChannel the most detectors from the lowest to the highest that one channel names
 * @param overhang the most detectors that a stretch names beyond its own shift, but for the last
 */
public record Reach(int ofChannel, int overhang) {
  /** What {@link #lowest} gives for errors with no detector. */
  public static final int NO_DETECTOR = Integer.MAX_VALUE;

  /** Takes time linear in the model with its loops kept. */
  public static Reach of(ErrorModel model) {
    List<ModelBlock> blocks = model.blocks().body();
    ModelBlock last = blocks.get(blocks.size() - 1);
    int ofChannel = 1;
    long overhang = 0;
    for (ModelBlock stretch : model.blocks().stretches().toList()) {
      ErrorModel errors = stretch.errors();
      for (int first = 0, end; first < errors.errors(); first = end) {
        end = errors.channelEnd(first);
        int highest = highest(errors, first, end);
        ofChannel = Math.max(ofChannel, highest < 0 ? 0 : highest - lowest(errors, first, end) + 1);
      }
      if (!stretch.equals(last)) {
        overhang = Math.max(overhang, errors.detectors() - stretch.shiftOfPass().detectors());
      }
    }
    return new Reach(ofChannel, (int) overhang);
  }

  /** Returns the lowest detector in any part of the errors from {@code first} up to {@code end}. */
  public static int lowest(ErrorModel model, int first, int end) {
    SparseMatrix parts = model.partDetectors();
    int lowest = NO_DETECTOR;
    for (int part = model.partStart(first); part < model.partStart(end); part++) {
      lowest = Math.min(lowest, parts.weight(part) == 0 ? lowest : parts.column(parts.start(part)));
    }
    return lowest;
  }

  /** As {@link #lowest}, for the highest detector, or -1. */
  public static int highest(ErrorModel model, int first, int end) {
    SparseMatrix parts = model.partDetectors();
    int highest = -1;
    for (int part = model.partStart(first); part < model.partStart(end); part++) {
      highest = Math.max(highest, parts.weight(part) == 0 ? -1 : parts.column(parts.end(part) - 1));
    }
    return highest;
  }
}
