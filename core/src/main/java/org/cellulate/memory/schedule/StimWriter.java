package org.cellulate.memory.schedule;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/** Writes an experiment in Stim's circuit format, with noise where Stim's own circuits have it. */
final class StimWriter {
  private final MemoryExperiment experiment;
  private final Gates gates;
  private final Basis basis;
  private final CircuitNoise noise;
  private final Placement placement;
  private final Writer out;
  private final int[] data;
  private final int[] ancillas;
  private String indent = "";

  StimWriter(MemoryExperiment experiment, Writer out) {
    this.experiment = experiment;
    this.out = out;
    gates = experiment.schedule().gates();
    basis = experiment.basis();
    noise = experiment.noise();
    placement = new Placement(experiment.design(), gates);
    data = IntStream.range(0, gates.code().n()).toArray();
    ancillas = IntStream.range(data.length, experiment.qubits()).toArray();
  }

  static String number(double value) {
    return value == (int) value
        ? Integer.toString((int) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toString();
  }

  void write() throws IOException {
    for (int qubit = 0; qubit < experiment.qubits(); qubit++) {
      if (placement.qubit(qubit).length > 0) {
        gate("QUBIT_COORDS" + arguments(placement.qubit(qubit)), qubit);
      }
    }
    gate(basis == Basis.X ? "RX" : "R", data);
    noise(basis.other() + "_ERROR", noise.reset(), data);
    gate("R", ancillas);
    noise("X_ERROR", noise.reset(), ancillas);
    round();
    for (int check = gates.firstCheck(basis); check < gates.endCheck(basis); check++) {
      detector(check, 0, IntStream.of(check - gates.checks()));
    }
    if (experiment.rounds() > 1) {
      laterRounds();
    }
    readOut();
  }

  private void round() throws IOException {
    line("TICK");
    noise("DEPOLARIZE1", noise.data(), data);
    hadamards();
    for (IntList layer : layers()) {
      gate("CX", layer.toArray());
      noise("DEPOLARIZE2", noise.gate(), layer.toArray());
      line("TICK");
    }
    hadamards();
    noise("X_ERROR", noise.measure(), ancillas);
    gate("MR", ancillas);
    noise("X_ERROR", noise.reset(), ancillas);
  }

  private void hadamards() throws IOException {
    int[] xAncillas = Arrays.copyOf(ancillas, gates.endCheck(Basis.X));
    gate("H", xAncillas);
    noise("DEPOLARIZE1", noise.gate(), xAncillas);
    line("TICK");
  }

  /** Returns each layer's controls and targets in turn. */
  private IntList[] layers() {
    IntList[] layers = new IntList[experiment.layers()];
    Arrays.setAll(layers, layer -> new IntList());
    for (int gate = 0; gate < gates.count(); gate++) {
      IntList layer = layers[experiment.schedule().layer(gate)];
      layer.add(gates.control(gate));
      layer.add(gates.target(gate));
    }
    return layers;
  }

  private void laterRounds() throws IOException {
    line("REPEAT " + (experiment.rounds() - 1) + " {");
    indent = "    ";
    round();
    if (gates.checks() > 0) {
      double[] shift = new double[placement.detector(0, 0).length];
      shift[shift.length - 1] = 1;
      line("SHIFT_COORDS" + arguments(shift));
    }
    for (int check = 0; check < gates.checks(); check++) {
      detector(check, 0, IntStream.of(check - gates.checks(), check - 2 * gates.checks()));
    }
    indent = "";
    line("}");
  }

  private void readOut() throws IOException {
    int n = data.length;
    noise(basis.other() + "_ERROR", noise.measure(), data);
    gate(basis == Basis.X ? "MX" : "M", data);
    for (int check = gates.firstCheck(basis); check < gates.endCheck(basis); check++) {
      IntStream qubits = IntStream.range(gates.start(check), gates.end(check)).map(gates::qubit);
      detector(
          check,
          1,
          IntStream.concat(qubits, IntStream.of(check - gates.checks())).map(back -> back - n));
    }
    SparseMatrix observables = experiment.observables();
    for (int i = 0; i < observables.rows(); i++) {
      records("OBSERVABLE_INCLUDE(" + i + ")", IntStream.of(observables.row(i)).map(q -> q - n));
    }
  }

  private void detector(int check, int time, IntStream records) throws IOException {
    records("DETECTOR" + arguments(placement.detector(check, time)), records);
  }

  private void records(String name, IntStream records) throws IOException {
    line(records.mapToObj(back -> " rec[" + back + "]").collect(Collectors.joining("", name, "")));
  }

  private void noise(String name, double p, int... qubits) throws IOException {
    if (p > 0) {
      gate(name + arguments(p), qubits);
    }
  }

  private void gate(String name, int... qubits) throws IOException {
    if (qubits.length > 0) {
      StringBuilder text = new StringBuilder(name);
      Arrays.stream(qubits).forEach(qubit -> text.append(' ').append(qubit));
      line(text.toString());
    }
  }

  private static String arguments(double... values) {
    return Arrays.stream(values)
        .mapToObj(StimWriter::number)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private void line(String text) throws IOException {
    out.append(indent).append(text).append('\n');
  }
}
