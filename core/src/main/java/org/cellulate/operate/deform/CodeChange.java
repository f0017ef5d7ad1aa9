package org.cellulate.operate.deform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Echelon;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.protocol.Outcome;
import org.cellulate.protocol.Outcome.Moment;

/**
 * The detectors and links of one type at one change.
 *
 * <p>The <em>factors</em> are the old checks, the new checks, the old logical operators and the new
 * ones, numbered in that order. Each is cut down to the qubits that are not read or reset in its
 * own letter, and a product of factors is certain if nothing is then left of it.
 *
 * <p>Most checks do not change, and are paired by a hash. The rest go through sparse elimination.
 * Its products share no factor wherever that is possible, so a wrong result still flips at most two
 * detectors.
 */
final class CodeChange {
  /** What a product of old logical operators becomes, and the results that fix its sign. */
  record Link(int[] from, int[] to, List<Outcome> outcomes) {}

  private final int stage;
  private final StageCode before;
  private final StageCode after;
  private final Basis type;
  private final BitSet read;

  /** A qubit that is reset in the other letter has a second column, apart from its old self. */
  private final List<int[]> factors = new ArrayList<>();

  private final int newChecks;
  private final int oldLogicals;
  private final int newLogicals;

  /** The checks that are a detector alone or with one equal check. */
  private final BitSet paired = new BitSet();

  private final List<int[]> detectors = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  /** Takes the change that leads into a stage, or past the last. */
  CodeChange(int stage, StageCode before, StageCode after, Pauli read, Pauli reset, Basis type) {
    this.stage = stage;
    this.before = before;
    this.after = after;
    this.type = type;
    this.read = Span.bits(read.part(type));
    BitSet known = Span.bits(reset.part(type));
    BitSet random = Span.bits(reset.part(type.other()));
    newChecks = addFactors(before.checks(type), this.read, new BitSet());
    oldLogicals = addFactors(after.checks(type), known, random);
    newLogicals = addFactors(before.logicals(type), this.read, new BitSet());
    int unused = addFactors(after.logicals(type), known, random);
    pairEqualChecks();
    findProducts();
    findLinks();
  }

  /** Returns the number of factors so far. */
  private int addFactors(SparseMatrix operators, BitSet dropped, BitSet moved) {
    for (int row = 0; row < operators.rows(); row++) {
      factors.add(
          Arrays.stream(operators.row(row))
              .filter(qubit -> !dropped.get(qubit))
              .map(qubit -> moved.get(qubit) ? before.width() + qubit : qubit)
              .toArray());
    }
    return factors.size();
  }

  private void pairEqualChecks() {
    Map<Pauli, Deque<Integer>> unpaired = new HashMap<>();
    for (int check = 0; check < oldLogicals; check++) {
      if (factors.get(check).length == 0) {
        paired.set(check);
        detectors.add(new int[] {check});
        continue;
      }
      Deque<Integer> equal =
          unpaired.computeIfAbsent(Pauli.of(type, factors.get(check)), key -> new ArrayDeque<>(1));
      if (check < newChecks) {
        equal.add(check);
      } else if (!equal.isEmpty()) {
        paired.set(equal.element());
        paired.set(check);
        detectors.add(new int[] {equal.remove(), check});
      }
    }
  }

  /** Says whether a factor can be needed, given the pairs: an old check stands in for its equal. */
  private boolean isNeeded(int factor) {
    return !paired.get(factor) || (factor < newChecks && factors.get(factor).length > 0);
  }

  /**
   * Prefers products of the checks that change. A product of old checks that is the identity was
   * certain before this change, so it gives no detector here.
   */
  private void findProducts() {
    Span spanned = new Span(oldLogicals);
    for (int[] identity : Echelon.kernel(before.checksOfQubit(type))) {
      boolean unused = add(spanned, Arrays.stream(identity).filter(this::isNeeded).toArray());
    }
    List<int[]> found = new ArrayList<>();
    for (IntPredicate allowed : List.<IntPredicate>of(it -> !paired.get(it), this::isNeeded)) {
      List<int[]> products = new ArrayList<>(certainProducts(oldLogicals, allowed));
      BasisThinning.thin(products);
      products.sort(Comparator.comparingInt(product -> product.length));
      for (int[] product : products) {
        if (add(spanned, product)) {
          found.add(product);
        }
      }
    }
    BasisThinning.thin(found);
    detectors.addAll(found);
    detectors.sort(Comparator.comparingInt(product -> product[product.length - 1]));
  }

  private boolean add(Span span, int[] product) {
    return span.add(Packed.of(product, Packed.words(oldLogicals)));
  }

  private void findLinks() {
    int logicals = factors.size() - oldLogicals;
    if (logicals == 0) {
      return;
    }
    Span spanned = new Span(logicals);
    for (int[] product : certainProducts(factors.size(), this::isNeeded)) {
      if (spanned.add(
          Packed.of(between(product, oldLogicals, factors.size()), Packed.words(logicals)))) {
        links.add(
            new Link(
                between(product, oldLogicals, newLogicals),
                between(product, newLogicals, factors.size()),
                outcomes(product)));
      }
    }
  }

  /** Returns a basis of the certain products of the allowed factors below a number. */
  private List<int[]> certainProducts(int end, IntPredicate allowed) {
    int[] some = IntStream.range(0, end).filter(allowed).toArray();
    SparseMatrix rows =
        SparseMatrix.of(
            2 * before.width(), Arrays.stream(some).mapToObj(factors::get).toArray(int[][]::new));
    return Echelon.kernel(rows.transpose()).stream()
        .map(product -> Arrays.stream(product).map(i -> some[i]).toArray())
        .toList();
  }

  /** Returns the factors in a range, counted from its start. */
  private static int[] between(int[] product, int start, int end) {
    return Arrays.stream(product).filter(i -> i >= start && i < end).map(i -> i - start).toArray();
  }

  private List<Outcome> outcomes(int[] product) {
    int[] old = between(product, 0, newChecks);
    List<Outcome> outcomes = new ArrayList<>();
    for (int check : old) {
      outcomes.add(new Outcome(stage - 1, Moment.LAST_ROUND, before.checkNumber(type, check)));
    }
    int[] logical = before.logicalOperator(type, between(product, oldLogicals, newLogicals));
    for (int qubit : IntList.sumOfRising(StageCode.sumOfRows(before.checks(type), old), logical)) {
      if (read.get(qubit)) {
        outcomes.add(new Outcome(stage - 1, Moment.READOUT, qubit));
      }
    }
    for (int check : between(product, newChecks, oldLogicals)) {
      outcomes.add(new Outcome(stage, Moment.FIRST_ROUND, after.checkNumber(type, check)));
    }
    return outcomes;
  }

  /** Returns the results of each detector. */
  List<List<Outcome>> detectors() {
    return detectors.stream().map(this::outcomes).toList();
  }

  /** Returns a basis of the links, up to detectors. */
  List<Link> links() {
    return links;
  }

  /** Says whether some results are those of new checks whose product is the identity. */
  boolean isIdentity(List<Outcome> outcomes) {
    int first = after.checkNumber(type, 0);
    int[] checks = outcomes.stream().mapToInt(outcome -> outcome.index() - first).toArray();
    return outcomes.stream().allMatch(outcome -> outcome.moment() == Moment.FIRST_ROUND)
        && StageCode.sumOfRows(after.checks(type), checks).length == 0;
  }
}
