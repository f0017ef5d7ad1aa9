package org.cellulate.circuit.detectors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Derives the detectors of rounds whose checks are known, in time linear in their gates.
 *
 * <p>A <em>flow</em> is an operator of one type that begins at a reset, and is carried forwards
 * through the CNOTs. Where one of its qubits is measured and reset, the result joins the flow,
 * which goes on. It <em>closes</em> when the gates have gathered it onto the one qubit that gives
 * its check's result. Its results are then a detector, and the next reset begins it again.
 *
 * <p>A flow also meets things that make it random: a measurement in the other basis, or a qubit
 * that was not prepared or is not read. Each joins it as a negative number. A sum of flows is
 * certain if those cancel, and otherwise gives no detector.
 */
public final class CheckFlows {
  /** Takes parities, each with its number and its results. The latest result is -1. */
  @FunctionalInterface
  public interface Parities {
    /** Takes one parity. */
    void add(int number, int[] results);
  }

  private final CheckHints hints;

  /**
   * For each type that is followed and each qubit, its flows. Observables come after the checks'.
   */
  private final Map<Basis, int[][]> flowsOnQubit = new EnumMap<>(Basis.class);

  /** For each flow that is followed, what has joined it since it began. */
  private @Nullable IntList[] joined;

  /** For each check, how often it has been measured. */
  private final int[] timesMeasured;

  private final SparseMatrix checksOfStabilizer;

  /** For each stabilizer of gauge operators, what its closed flows hold, and how many they are. */
  private final @Nullable IntList[] closed;

  private final int[] closedCount;
  private int results;
  private int randoms;

  /** Begins with nothing followed. */
  public CheckFlows(CheckHints hints) {
    this.hints = hints;
    joined = new IntList[hints.flows().rows()];
    timesMeasured = new int[hints.checks()];
    int stabilizers = Arrays.stream(hints.stabilizerOf()).max().orElse(-1) + 1;
    SparseMatrix.Builder stabilizerOf = SparseMatrix.builder(stabilizers);
    Arrays.stream(hints.stabilizerOf())
        .forEach(stabilizer -> stabilizerOf.add(stabilizer).endRow());
    checksOfStabilizer = stabilizerOf.build().transpose();
    closed = new IntList[stabilizers];
    closedCount = new int[stabilizers];
  }

  /**
   * Follows the checks of one type, and for at most one type, some observables.
   *
   * @param reset the qubits that begin in that basis
   */
  public void follow(Basis type, BitSet reset, @Nullable SparseMatrix observables) {
    SparseMatrix flows = hints.flows();
    SparseMatrix.Builder rows = SparseMatrix.builder(flows.columns());
    for (int flow = 0; flow < flows.rows(); flow++) {
      if (hints.type(flow / hints.flowsPerCheck()) == type) {
        for (int at = flows.start(flow); at < flows.end(flow); at++) {
          rows.add(flows.column(at));
        }
      }
      rows.endRow();
    }
    if (observables != null) {
      joined = Arrays.copyOf(joined, flows.rows() + observables.rows());
      for (int observable = 0; observable < observables.rows(); observable++) {
        rows.addRow(observables.row(observable));
      }
    }
    SparseMatrix columns = rows.build().transpose();
    int[][] onQubit = new int[columns.rows()][];
    Arrays.setAll(onQubit, columns::row);
    flowsOnQubit.put(type, onQubit);
    for (int qubit = reset.nextClearBit(0);
        qubit < onQubit.length;
        qubit = reset.nextClearBit(qubit + 1)) {
      join(onQubit[qubit], --randoms);
    }
  }

  /** Carries the flows through a layer of controls and targets. */
  public void cnots(int[] pairs) {
    flowsOnQubit.forEach(
        (type, onQubit) -> {
          for (int from = type == Basis.X ? 0 : 1; from < pairs.length; from += 2) {
            int to = pairs[from ^ 1];
            onQubit[to] = IntList.sumOfRising(onQubit[to], onQubit[pairs[from]]);
          }
        });
  }

  /** Records the results of some qubits, in order. */
  public void measure(Basis basis, int[] qubits) {
    flowsOnQubit.forEach(
        (type, onQubit) -> {
          for (int i = 0; i < qubits.length; i++) {
            join(onQubit[qubits[i]], type == basis ? results + i : --randoms);
          }
        });
    results += qubits.length;
  }

  /**
   * Closes a flow of each check just measured, and hands on the detectors, by their stabilizers.
   */
  public void close(int[] checks, Parities detectors) {
    for (int check : checks) {
      int flow = check * hints.flowsPerCheck() + timesMeasured[check]++ % hints.flowsPerCheck();
      int stabilizer = hints.stabilizerOf()[check];
      gather(flow, stabilizer);
      if (++closedCount[stabilizer] == checksOfStabilizer.weight(stabilizer)) {
        closedCount[stabilizer] = 0;
        handOn(closed, stabilizer, stabilizer, detectors);
      }
    }
  }

  /** Ends every flow once the data is read, and hands on the sum of each stabilizer's. */
  public void finish(BitSet unread, Parities detectors) {
    for (int[][] onQubit : flowsOnQubit.values()) {
      unread.stream().forEach(qubit -> join(onQubit[qubit], --randoms));
    }
    for (int stabilizer = 0; stabilizer < closed.length; stabilizer++) {
      for (int check : checksOfStabilizer.row(stabilizer)) {
        for (int i = 0; i < hints.flowsPerCheck(); i++) {
          gather(check * hints.flowsPerCheck() + i, stabilizer);
          if (hints.flags().get(check)) {
            handOn(closed, stabilizer, stabilizer, detectors);
          }
        }
      }
      handOn(closed, stabilizer, stabilizer, detectors);
    }
  }

  /** Hands on the results that have joined each observable since the last call. */
  public void takeObservables(Parities observables) {
    int first = hints.flows().rows();
    for (int flow = first; flow < joined.length; flow++) {
      if (!handOn(joined, flow, flow - first, observables)) {
        throw new IllegalStateException("observable " + (flow - first) + " is random");
      }
    }
  }

  private void join(int[] flows, int result) {
    for (int flow : flows) {
      IntList list = joined[flow];
      if (list == null) {
        list = new IntList(4);
        joined[flow] = list;
      }
      list.add(result);
    }
  }

  private void gather(int flow, int stabilizer) {
    IntList own = joined[flow];
    IntList others = closed[stabilizer];
    joined[flow] = null;
    if (others == null) {
      closed[stabilizer] = own;
    } else if (own != null) {
      others.addAll(own);
    }
  }

  /**
   * Takes a list away, and hands on its sum unless that is empty. Returns false if it is random.
   */
  private boolean handOn(@Nullable IntList[] lists, int index, int number, Parities parities) {
    IntList list = lists[index];
    lists[index] = null;
    if (list == null) {
      return true;
    }
    list.cancelPairs(0);
    int[] sum = list.toArray();
    if (sum.length > 0 && sum[0] < 0) {
      return false;
    }
    if (sum.length > 0) {
      Arrays.setAll(sum, at -> sum[at] - results);
      parities.add(number, sum);
    }
    return true;
  }
}
