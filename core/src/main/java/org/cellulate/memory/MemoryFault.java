package org.cellulate.memory;

import java.util.List;
import org.cellulate.code.Pauli;

/** One fault of a memory experiment, in terms of its rounds. Immutable. */
public final class MemoryFault {
  private final int round;
  private final long tick;
  private final String noise;
  private final String place;
  private final List<Integer> gate;
  private final Pauli error;
  private final List<Integer> data;

  private MemoryFault(
      int round,
      long tick,
      String noise,
      String place,
      List<Integer> gate,
      Pauli error,
      List<Integer> data) {
    this.round = round;
    this.tick = tick;
    this.noise = noise;
    this.place = place;
    this.gate = gate;
    this.error = error;
    this.data = data;
  }

  static MemoryFault afterGate(
      int round, long tick, String name, int[] pair, Pauli error, List<Integer> data) {
    String place = "after %s %s %s".formatted(name, pair[0], pair[1]);
    return new MemoryFault(round, tick, "gate", place, List.of(pair[0], pair[1]), error, data);
  }

  static MemoryFault afterHadamard(int round, long tick, Pauli error, List<Integer> data) {
    return new MemoryFault(round, tick, "gate", "after H", List.of(), error, data);
  }

  static MemoryFault beforeRound(int round, long tick, Pauli error, List<Integer> data) {
    return new MemoryFault(round, tick, "data", "before the round", List.of(), error, data);
  }

  static MemoryFault afterReset(int round, long tick, Pauli error, List<Integer> data) {
    return new MemoryFault(round, tick, "reset", "after reset", List.of(), error, data);
  }

  static MemoryFault beforeMeasurement(int round, long tick, Pauli error, List<Integer> data) {
    return new MemoryFault(round, tick, "measure", "before measurement", List.of(), error, data);
  }

  static MemoryFault onQubits(int round, long tick, Pauli error, List<Integer> data) {
    return new MemoryFault(round, tick, "qubit", "at tick " + tick, List.of(), error, data);
  }

  /** Returns the {@link #data} of each of some faults. */
  static int[][] struck(List<MemoryFault> faults) {
    return faults.stream()
        .map(fault -> fault.data.stream().mapToInt(qubit -> qubit).toArray())
        .toArray(int[][]::new);
  }

  boolean isAtPreparation() {
    return tick == 0 && !data.isEmpty();
  }

  MemoryFault delayed(int rounds, long ticks) {
    long later = tick + ticks;
    String where = noise.equals("qubit") ? "at tick " + later : place;
    return new MemoryFault(round + rounds, later, noise, where, gate, error, data);
  }

  /** Returns the round, from 0. The data's readout counts as one after the last. */
  public int round() {
    return round;
  }

  /** Returns how many {@code TICK}s come before the fault. */
  public long tick() {
    return tick;
  }

  /**
   * Returns the kind of noise: gate, data, reset or measure, or qubit for the one-qubit
   * depolarizing of a model that has idle noise, and for any fault of a model that is not named.
   */
  public String noise() {
    return noise;
  }

  /** Says in a few words where in its round the fault strikes. */
  public String place() {
    return place;
  }

  /** Returns the qubits of the two-qubit gate that the fault follows, or none. */
  public List<Integer> gate() {
    return gate;
  }

  /** Returns the Pauli error, on the circuit's qubits. */
  public Pauli error() {
    return error;
  }

  /**
   * Returns the data qubits on which it leaves an error, up to a check. A hook has several. Round
   * dead parts, measure qubits hold the code too, and may be among them.
   */
  public List<Integer> data() {
    return data;
  }

  @Override
  public String toString() {
    return "%s in round %s, %s".formatted(error, round, place);
  }
}
