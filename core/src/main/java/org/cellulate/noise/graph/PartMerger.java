package org.cellulate.noise.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.RowIndex;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Symptoms;

/** Finds the faults of a {@link ModelGraph}, with tables that the finished graph need not keep. */
final class PartMerger {
  /** Room is made at first for as many faults as a surface code's circuit has. */
  private static final long FAULTS_PER_DETECTOR = 6;

  private static final int RECENT_BITS = 12;

  final int[] faultOfPart;

  /** The first part that each fault stands for. */
  final IntList partOfFault;

  /** The chance of each fault, and then spare room. */
  double[] chances;

  boolean leavesOutParts;

  private final ErrorModel model;
  private final SparseMatrix detectors;
  private final RowIndex sameDetectors;

  /** The ends of parts lately seen, and what the index said. A circuit repeats most parts soon. */
  private final long[] recentEnds;

  private final int[] recentTwins;

  /** Numbers sets of observables. Few parts have any, so detectors are compared apart from them. */
  private final Symptoms flips = new Symptoms();

  private final IntList flipsOfFault;

  /** Faults that have the detectors of an earlier one, by that fault and their own observables. */
  private final Map<List<Integer>, Integer> parallelFaults = new HashMap<>();

  PartMerger(ErrorModel model) {
    this.model = model;
    detectors = model.partDetectors();
    sameDetectors = new RowIndex(detectors);
    recentEnds = new long[1 << RECENT_BITS];
    recentTwins = new int[1 << RECENT_BITS];
    faultOfPart = new int[detectors.rows()];
    Arrays.fill(faultOfPart, ModelGraph.NO_FAULT);
    int room = 1 + (int) Math.min(detectors.rows(), FAULTS_PER_DETECTOR * model.detectors());
    partOfFault = new IntList(room);
    flipsOfFault = new IntList(room);
    chances = new double[room];
    for (int error = 0; error < model.errors(); error++) {
      if (model.probability(error) > 0) {
        addError(model.partStart(error), model.partEnd(error), model.probability(error));
      }
    }
  }

  private void addError(int firstPart, int endPart, double chance) {
    int seen = 0;
    int unseenFlips = Symptoms.NONE;
    boolean hasUnseenFlips = false;
    for (int part = firstPart; part < endPart; part++) {
      if (detectors.weight(part) > 0) {
        seen++;
      } else {
        unseenFlips = flips.sum(unseenFlips, flipsOf(part));
        hasUnseenFlips |= flipsOf(part) != Symptoms.NONE;
      }
    }
    leavesOutParts |= seen > 1 && hasUnseenFlips;
    if (seen == 0 && unseenFlips != Symptoms.NONE) {
      addPart(firstPart, unseenFlips, chance);
    }
    for (int part = firstPart; part < endPart; part++) {
      if (detectors.weight(part) > 0) {
        addPart(part, flips.sum(flipsOf(part), seen == 1 ? unseenFlips : Symptoms.NONE), chance);
      }
    }
  }

  private int flipsOf(int part) {
    SparseMatrix rows = model.partObservables();
    return rows.weight(part) == 0 ? Symptoms.NONE : flips.ofObservables(rows, part);
  }

  private void addPart(int part, int flipped, double chance) {
    int fresh = partOfFault.size();
    int twin = twinOf(part);
    int fault = twin == part ? fresh : faultOfPart[twin];
    if (fault != fresh && flipsOfFault.get(fault) != flipped) {
      fault = parallelFaults.computeIfAbsent(List.of(fault, flipped), unused -> fresh);
    }
    if (fault == fresh) {
      partOfFault.add(part);
      flipsOfFault.add(flipped);
      chances = fresh < chances.length ? chances : Arrays.copyOf(chances, 2 * fresh);
    }
    faultOfPart[part] = fault;
    chances[fault] = Chances.either(chances[fault], chance);
  }

  /** Returns the first part with the same detectors, of which there are at most two. */
  private int twinOf(int part) {
    if (detectors.weight(part) == 0) {
      return sameDetectors.add(part);
    }
    long first = detectors.column(detectors.start(part));
    long ends = (first + 1) << 32 | detectors.column(detectors.end(part) - 1);
    int slot = (int) ((ends * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
    if (recentEnds[slot] != ends) {
      recentEnds[slot] = ends;
      recentTwins[slot] = sameDetectors.add(part);
    }
    return recentTwins[slot];
  }

  /** Returns the two nodes of each fault. The boundary is numbered after the detectors. */
  int[] ends() {
    int[] ends = new int[2 * partOfFault.size()];
    for (int end = 0; end < ends.length; end++) {
      int part = partOfFault.get(end / 2);
      int one = detectors.start(part) + end % 2;
      ends[end] = one < detectors.end(part) ? detectors.column(one) : model.detectors();
    }
    return ends;
  }

  /** Returns a row for each fault, listing its observables. */
  SparseMatrix observables() {
    if (partOfFault.size() == faultOfPart.length) {
      // Every part is a fault of its own, as on a bare code.
      return model.partObservables();
    }
    SparseMatrix.Builder rows = SparseMatrix.builder(model.observables());
    for (int fault = 0; fault < flipsOfFault.size(); fault++) {
      for (int i = 0; i < flips.observables(flipsOfFault.get(fault)); i++) {
        rows.add(flips.observable(flipsOfFault.get(fault), i));
      }
      rows.endRow();
    }
    return rows.build();
  }
}
