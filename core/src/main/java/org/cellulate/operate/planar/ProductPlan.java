package org.cellulate.operate.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.internal.support.IntList;

/**
 * The cuts and slits that measure one product on one layout.
 *
 * @param cells the layout's cells, with the patches of the product joined to the chip
 * @param shortStrings those that keep it from the distance
 * @param isSound whether it measures the product and nothing else, whatever its distance
 */
record ProductPlan(
    CellGrid cells,
    List<Cut> cuts,
    List<Slit> slits,
    List<ShortString> shortStrings,
    boolean isSound) {
  private static final double BLOCKED_SHORTFALL = 1e12;

  /** Finds the short strings of some cuts and slits, on the graphs of their two letters. */
  static ProductPlan of(
      StringGraph graph, StringGraph dual, List<Cut> cuts, List<Slit> slits, int distance) {
    CellGrid cells = graph.grid;
    int[] corners = Cut.corners(cuts);
    CellGrid withLeaves = cells.without(leaves(slits));
    List<ShortString> strings =
        new ArrayList<>(
            new StringGraph(withLeaves, graph.letter, corners)
                .shortStrings(withLeaves.without(Cut.cells(cuts)), distance));
    boolean isSound = strings.stream().allMatch(it -> it.lacking() < distance - 1);
    StringGraph marked = dual.withLowestBit(corners);
    for (Slit slit : slits) {
      CellGrid open = cells.without(cells(slits.stream().filter(it -> !it.equals(slit)).toList()));
      List<ShortString> own = slit.shortStrings(marked, open, distance, slits.size() == 1);
      isSound &= own.stream().allMatch(it -> it.lacking() < Slit.clearance(distance) - 1);
      strings.addAll(own);
    }
    return new ProductPlan(cells, cuts, slits, strings, isSound);
  }

  /** Returns the plan of cuts that touch or cannot be tied, which needs room round some cells. */
  static ProductPlan blocked(CellGrid cells, List<Cut> cuts, int[] crowded, int distance) {
    List<ShortString> strings =
        IntStream.of(crowded).mapToObj(it -> new ShortString(it, it, distance, true)).toList();
    return new ProductPlan(cells, cuts, List.of(), strings, false);
  }

  private static int[] leaves(List<Slit> slits) {
    return slits.stream().flatMapToInt(slit -> IntStream.of(slit.leaves.toArray())).toArray();
  }

  private static int[] cells(List<Slit> slits) {
    return slits.stream().flatMapToInt(slit -> IntStream.of(slit.cells())).toArray();
  }

  ProductPlan with(List<ShortString> more) {
    List<ShortString> all = Stream.concat(shortStrings.stream(), more.stream()).toList();
    return new ProductPlan(cells, cuts, slits, all, isSound);
  }

  /** Returns the qubits of the product, as the cuts have it. */
  int[] operator() {
    return IntList.sum(Cut.corners(cuts));
  }

  /**
   * Returns the same product times the checks of the trunks. That joins the cuts up in another way,
   * and into fewer if some are loops or share a terminal.
   */
  int[] rejoined() {
    IntStream corners =
        slits.stream()
            .flatMapToInt(slit -> IntStream.of(slit.trunk.toArray()))
            .flatMap(cell -> IntStream.range(0, 4).map(which -> cells.corner(cell, which)));
    return IntList.sum(operator(), corners.filter(cells::hasQubit).toArray());
  }

  boolean isBlocked() {
    return cuts.size() > 1 && slits.isEmpty();
  }

  boolean keepsDistance() {
    return shortStrings.isEmpty();
  }

  /** Returns how far it is from keeping the distance, in about the seams that it needs. */
  double shortfall() {
    if (isBlocked()) {
      // Nothing shows how far a blocked plan is from a sound one, so more room counts as nearer.
      return BLOCKED_SHORTFALL - cells.physicalQubits();
    }
    return shortStrings.stream().mapToDouble(ShortString::weight).sum();
  }

  /** Returns some cells with the slits open. */
  CellGrid slitStage(CellGrid all) {
    return all.without(cells(slits));
  }

  /** Returns some cells with the cuts made, and of the slits only the leaves open. */
  CellGrid cutStage(CellGrid all) {
    return all.without(leaves(slits)).without(Cut.cells(cuts));
  }
}
