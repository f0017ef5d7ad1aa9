package org.cellulate.protocol;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.detectors.CheckFlows;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.protocol.Outcome.Moment;
import org.cellulate.protocol.Protocol.Detectors;
import org.jspecify.annotations.Nullable;

/** Writes a protocol's rounds, with the detectors and observables that its checks give. */
final class ProtocolWriter {
  private static final Pauli NO_QUBITS = Pauli.of(Basis.Z);
  private static final double[] NOWHERE = {};

  private final Protocol protocol;
  private final GateWriter gates;
  private final Detectors detectors;
  private final boolean unrolled;
  private final @Nullable ParityWriter given;
  private int roundsWritten;

  ProtocolWriter(Protocol protocol, GateSet gates, Detectors detectors, boolean unrolled) {
    this.protocol = protocol;
    this.gates = new GateWriter(gates, protocol.disguise());
    this.detectors = detectors;
    this.unrolled = unrolled;
    given = protocol.parities() == null ? null : new ParityWriter(protocol.parities());
  }

  UnrolledCircuit writeUnrolled() {
    return new UnrolledCircuit(write(), gates, given == null ? List.of() : given.written);
  }

  Circuit write() {
    Circuit.Builder out = Circuit.builder();
    if (!unrolled) {
      writeCoordinates(out);
    }
    for (int i = 0; i < protocol.stages().size(); i++) {
      if (i > 0) {
        shiftTime(protocol.stages().get(i).cycle(), out.tick());
      }
      writeStage(i, out);
    }
    return out.build();
  }

  private void writeCoordinates(Circuit.Builder out) {
    BitSet placed = new BitSet();
    for (Stage stage : protocol.stages()) {
      for (int qubit : stage.cycle().qubits()) {
        double[] place = stage.cycle().qubitCoordinates(qubit);
        if (place.length > 0 && !placed.get(qubit)) {
          out.gate("QUBIT_COORDS", place, qubit);
          placed.set(qubit);
        }
      }
    }
  }

  /**
   * The first period has detectors of its own, and the last round shares a layer with the readout.
   * The whole periods between them are one loop.
   */
  private void writeStage(int number, Circuit.Builder out) {
    Stage stage = protocol.stages().get(number);
    int period = stage.cycle().period();
    int passes = unrolled ? 0 : (stage.rounds() - 1) / period - 1;
    CheckFlows flows = begin(stage, out);
    for (int round = 0; round < stage.rounds(); ) {
      if (round == period && passes > 0) {
        Circuit.Builder body = Circuit.builder();
        for (int inBody = period; inBody < 2 * period; inBody++) {
          writeRound(number, inBody, flows, body);
        }
        out.repeat(passes, body.build());
        round += passes * period;
        if (given != null) {
          given.count((passes - 1L) * stage.cycle().round(0).checks().length);
        }
      } else {
        writeRound(number, round++, flows, out);
      }
    }
  }

  private CheckFlows begin(Stage stage, Circuit.Builder out) {
    gates.prepare(stage.prepared(), out);
    Cycle cycle = stage.cycle();
    Basis observed = stage.observed();
    List<Basis> types =
        detectors == Detectors.ALL
            ? List.of(Basis.values())
            : List.of(Objects.requireNonNull(protocol.observedType()));
    CheckFlows flows = new CheckFlows(cycle.hints());
    for (Basis type : types) {
      BitSet reset = Span.bits(stage.prepared().part(type));
      reset.or(Span.bits(cycle.round(-1).measured(type)));
      flows.follow(type, reset, type == observed ? cycle.logicals(type) : null);
    }
    return flows;
  }

  private void writeRound(int number, int round, CheckFlows flows, Circuit.Builder out) {
    Stage stage = protocol.stages().get(number);
    Cycle cycle = stage.cycle();
    Round own = cycle.round(round);
    boolean last = round == stage.rounds() - 1;
    gates.writeRound(cycle.round(round - 1), own, round == 0, last ? stage.read() : NO_QUBITS, out);
    own.cnots().forEach(flows::cnots);
    flows.measure(Basis.X, own.measureX());
    flows.measure(Basis.Z, own.measureZ());
    if (round > 0) {
      shiftTime(cycle, out);
    }
    if (detectors != Detectors.MERGED_IN_TIME) {
      flows.close(own.checks(), detectorsOfRound(number, round, out));
    }
    if (given != null) {
      writeGiven(given, number, round, out);
    } else if (last) {
      readOut(stage, flows, out);
    }
    flows.takeObservables(out::observable);
    roundsWritten++;
    if (!last) {
      out.tick();
    }
  }

  private void readOut(Stage stage, CheckFlows flows, Circuit.Builder out) {
    BitSet unread = Span.bits(stage.cycle().dataAfter(stage.rounds() - 1));
    for (Basis basis : Basis.values()) {
      flows.measure(basis, gates.measure(basis, stage.read().part(basis), out));
      unread.andNot(Span.bits(stage.read().part(basis)));
    }
    flows.finish(unread, detectorsAt(1, stage.cycle(), out));
  }

  /** Ends a round of a protocol whose parities are given, with the readout if it is the last. */
  private void writeGiven(ParityWriter parities, int number, int round, Circuit.Builder out) {
    Stage stage = protocol.stages().get(number);
    Cycle cycle = stage.cycle();
    int[] checks = cycle.round(round).checks();
    parities.count(checks.length);
    if (round == 0) {
      parities.write(number, Moment.FIRST_ROUND, checks, check -> place(cycle, check, 0), out);
    }
    if (round == stage.rounds() - 1) {
      parities.write(number, Moment.LAST_ROUND, checks, check -> place(cycle, check, 1), out);
      int[] inX = gates.measure(Basis.X, stage.read().part(Basis.X), out);
      int[] inZ = gates.measure(Basis.Z, stage.read().part(Basis.Z), out);
      int[] read = IntStream.concat(IntStream.of(inX), IntStream.of(inZ)).toArray();
      parities.count(read.length);
      parities.write(number, Moment.READOUT, read, check -> place(cycle, check, 1), out);
    }
  }

  /** Where parities are given, they hold all the detectors of a stage's first round. */
  private CheckFlows.Parities detectorsOfRound(int number, int round, Circuit.Builder out) {
    CheckFlows.Parities plain = detectorsAt(0, protocol.stages().get(number).cycle(), out);
    ParityWriter parities = given;
    if (parities == null) {
      return plain;
    }
    return (check, results) -> {
      if (round > 0) {
        parities.written.add(new StageDetector.OfRounds(number, round, check));
        plain.add(check, results);
      }
    };
  }

  private CheckFlows.Parities detectorsAt(int time, Cycle cycle, Circuit.Builder out) {
    return (stabilizer, results) -> out.detector(place(cycle, stabilizer, time), results);
  }

  private double[] place(Cycle cycle, int stabilizer, int time) {
    if (detectors == Detectors.OF_BASIS_WITH_COORDINATES) {
      return new double[] {stabilizer, roundsWritten + time};
    }
    return unrolled || stabilizer < 0
        ? NOWHERE
        : withTime(cycle.stabilizerCoordinates(stabilizer), time);
  }

  private void shiftTime(Cycle cycle, Circuit.Builder out) {
    if (!unrolled && cycle.hints().checks() > 0) {
      out.shiftCoordinates(withTime(new double[cycle.stabilizerCoordinates(0).length], 1));
    }
  }

  private static double[] withTime(double[] place, int time) {
    double[] coordinates = Arrays.copyOf(place, place.length + 1);
    coordinates[place.length] = time;
    return coordinates;
  }
}
