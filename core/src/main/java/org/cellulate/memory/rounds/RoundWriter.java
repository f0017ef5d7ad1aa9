package org.cellulate.memory.rounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.circuit.Circuit;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Writes the operations of an experiment in one {@link GateSet}, with no noise and no detectors.
 * The data is prepared beside the first round's resets, and read beside the last one's
 * measurements.
 */
public final class RoundWriter {
  private final GateSet gates;
  private final Basis basis;
  private final int[] prepared;
  private final int[] read;
  private final HadamardFrames frames = new HadamardFrames();
  private final @Nullable DataLetters letters;
  private boolean started;

  /**
   * The data begins on the qubits that are {@code prepared}, and ends on those that are {@code
   * read}. With {@code letters}, which {@link GateSet#CZ} does not take, it is not in a CSS code.
   */
  public RoundWriter(
      GateSet gates, Basis basis, int[] prepared, int[] read, @Nullable DataLetters letters) {
    this.letters = letters;
    this.prepared = prepared;
    this.gates = gates;
    this.basis = basis;
    this.read = read;
  }

  /**
   * Says whether the last round must stand outside a loop. A noise that counts layers ends one at a
   * brace, which would part the readout from the last measurements.
   */
  boolean lastRoundDiffers() {
    return gates != GateSet.STIM;
  }

  /**
   * Ends a round that another follows, after its detectors. Stim's rounds begin with their {@code
   * TICK} instead, which at the start of a loop would be an empty layer to the other noises.
   */
  public void endRound(Circuit.Builder out) {
    if (gates != GateSet.STIM) {
      out.tick();
    }
  }

  public void prepare(Circuit.Builder out) {
    if (letters == null) {
      reset(basis, prepared, out);
    } else {
      letters.write("R", basis, prepared, out);
    }
  }

  public void readOut(Circuit.Builder out) {
    if (letters == null) {
      measure(basis, read, out);
    } else {
      letters.write("M", basis, read, out);
    }
  }

  /**
   * Writes a round. In {@link GateSet#STIM} it must reset just the qubits measured last.
   *
   * @return for each tick of a round after the first, how many layers of CNOTs are done before the
   *     next; the first round lacks the first of those ticks, unless its gates are Stim's
   */
  public IntList write(Round round, boolean last, Circuit.Builder out) {
    IntList done =
        gates == GateSet.STIM ? writeWithMr(round, out) : writeInLayers(round, last, out);
    started = true;
    return done;
  }

  private IntList writeWithMr(Round round, Circuit.Builder out) {
    int[] ancillas = join(round.measureX(), round.measureZ());
    if (!started) {
      out.gate("R", join(round.resetX(), round.resetZ()));
    }
    IntList done = new IntList();
    done.add(0);
    out.tick().gate("H", round.resetX()).tick();
    writeCnots(round, done, out);
    out.gate("H", round.measureX()).tick().gate("MR", ancillas);
    done.add(round.cnots().size());
    done.add(round.cnots().size());
    return done;
  }

  private IntList writeInLayers(Round round, boolean last, Circuit.Builder out) {
    reset(Basis.X, round.resetX(), out);
    reset(Basis.Z, round.resetZ(), out);
    out.tick();
    IntList done = new IntList();
    done.add(0);
    if (gates == GateSet.CX) {
      writeCnots(round, done, out);
    } else {
      int[] inX = last && basis == Basis.X ? join(round.measureX(), read) : round.measureX();
      int[] inZ = last && basis == Basis.Z ? join(round.measureZ(), read) : round.measureZ();
      Arrays.stream(frames.write(round.cnots(), inX, inZ, out).toArray()).forEach(done::add);
    }
    measure(Basis.X, round.measureX(), out);
    measure(Basis.Z, round.measureZ(), out);
    done.add(round.cnots().size());
    return done;
  }

  private void writeCnots(Round round, IntList done, Circuit.Builder out) {
    for (int layer = 0; layer < round.cnots().size(); layer++) {
      if (letters == null) {
        out.gate("CX", round.cnots().get(layer));
      } else {
        letters.writeCnots(round.cnots().get(layer), out);
      }
      out.tick();
      done.add(layer + 1);
    }
  }

  private void reset(Basis state, int[] qubits, Circuit.Builder out) {
    frames.reset(state, qubits);
    out.gate(state == Basis.X && gates != GateSet.CZ ? "RX" : "R", qubits);
  }

  private void measure(Basis state, int[] qubits, Circuit.Builder out) {
    out.gate(state == Basis.X && gates != GateSet.CZ ? "MX" : "M", qubits);
  }

  private static int[] join(int[] first, int[] second) {
    return IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray();
  }
}
