package org.cellulate.protocol;

import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Lazy;
import org.cellulate.noise.Origin;

/** Finds where in its round each fault of an unrolled circuit strikes. */
public final class FaultLocator {
  /** The kinds of place. */
  public enum Site {
    BEFORE_ROUND,
    AFTER_PAIR,
    AFTER_HADAMARD,
    AFTER_RESET,
    BEFORE_MEASUREMENT,
    /** Any other fault on one qubit, and every fault of a noise that is not named. */
    ELSEWHERE
  }

  /**
   * A fault, as checks of one type feel it.
   *
   * @param round counted over all stages
   * @param cnotsDone the layers of that round's CNOTs that come before it
   * @param error under a named noise, just the part that those checks feel
   * @param felt the qubits on which it anticommutes with them
   */
  public record LocatedFault(Site site, int round, int cnotsDone, Pauli error, int[] felt) {
    /** Returns the qubits of the code on which it leaves an error, in some round of a cycle. */
    public List<Integer> onCode(Cycle cycle, Basis checks, int inRound) {
      return IntStream.of(cycle.errorOnCode(checks.other(), Span.bits(felt), inRound, cnotsDone))
          .boxed()
          .toList();
    }
  }

  private final UnrolledCircuit circuit;
  private final GateSet gates;
  private final NoiseModel noise;
  private final Lazy<List<String>> lines;

  /** Takes a circuit in some gates, without a noise and with it. */
  public FaultLocator(UnrolledCircuit circuit, GateSet gates, NoiseModel noise, Circuit noisy) {
    if (noisy.ticks() != circuit.circuit().ticks()) {
      throw new IllegalArgumentException("a noise model must keep the layers of its circuit");
    }
    this.circuit = circuit;
    this.gates = gates;
    this.noise = noise;
    lines = new Lazy<>(() -> noisy.toString().lines().toList());
  }

  /** Locates a fault of the noisy circuit. */
  public LocatedFault locate(Origin origin, Basis checks) {
    long tick = origin.tick().orElseThrow();
    int round = circuit.round(tick);
    Pauli error = origin.error().orElseThrow();
    boolean isStims = noise.name().equals("circuit");
    if (isStims && origin.operation().equals("DEPOLARIZE1") && line(origin, -1).equals("TICK")) {
      // This fault alone comes before the gates of its layer.
      int[] felt = circuit.felt(error, checks, tick - 1);
      return new LocatedFault(
          Site.BEFORE_ROUND, round, 0, circuit.pure(felt, checks, tick - 1), felt);
    }
    int[] felt = circuit.felt(error, checks, tick);
    int done = circuit.cnotsDone(tick);
    if (!NoiseModel.names().contains(noise.name())) {
      return new LocatedFault(Site.ELSEWHERE, round, done, error, felt);
    }
    if (origin.operation().startsWith("DEPOLARIZE")) {
      Site single = isStims ? Site.AFTER_HADAMARD : Site.ELSEWHERE;
      Site site = origin.operation().endsWith("2") ? Site.AFTER_PAIR : single;
      return new LocatedFault(site, round, done, circuit.pure(felt, checks, tick), felt);
    }
    if (tick == 0 || circuit.round(tick - 1) < round) {
      return new LocatedFault(Site.AFTER_RESET, round, done, error, felt);
    }
    // The flips on either side of an MR share its tick, and only the next line tells them apart.
    return gates == GateSet.STIM && !origin.flipsResult() && !line(origin, 1).startsWith("M")
        ? new LocatedFault(Site.AFTER_RESET, round + 1, 0, error, felt)
        : new LocatedFault(Site.BEFORE_MEASUREMENT, round, done, error, felt);
  }

  /** Returns a line beside a fault's own. */
  private String line(Origin origin, int offset) {
    return lines.get().get(origin.line() - 1 + offset);
  }
}
