package org.cellulate.circuit.detectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellulate.BadInputException;
import org.cellulate.circuit.detectors.ShortenedCircuit.Loop;
import org.cellulate.circuit.detectors.ShortenedCircuit.Node;
import org.cellulate.circuit.detectors.ShortenedCircuit.Step;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Target;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;

/**
 * Writes new detectors and observables into a circuit. A detector follows the instruction that
 * records its last result, and an observable takes in each result as it comes.
 */
final class DetectorWriter {
  private final ShortenedCircuit circuit;
  private final List<Parity> detectors;
  private final SparseMatrix observablesOf;
  private final DetectorPlaces places;
  private final DroppedPasses dropped;

  /** Whether to write the whole circuit with its loops, and not the shortened one. */
  private final boolean whole;

  private int nextDetector;
  private int nextResult;

  DetectorWriter(
      ShortenedCircuit circuit,
      DetectorFinder.Found found,
      List<Parity> observables,
      boolean whole) {
    this.circuit = circuit;
    detectors = found.detectors();
    this.whole = whole;
    int[][] rows = observables.stream().map(Parity::results).toArray(int[][]::new);
    observablesOf = SparseMatrix.of(circuit.operations.results(), rows).transpose();
    places = new DetectorPlaces(circuit.operations);
    dropped = new DroppedPasses(circuit, found);
  }

  /** Throws {@link ShortenedCircuit.TooShort} unless what was found holds for the whole loops. */
  List<Instruction> write() {
    if (whole) {
      return write(circuit.nodes);
    }
    List<Instruction> out = new ArrayList<>();
    int results = 0;
    for (Instruction instruction : circuit.unrolled) {
      results += instruction.results();
      write(new Step(instruction, results), out);
    }
    return out;
  }

  private List<Instruction> write(List<Node> nodes) {
    List<Instruction> out = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Step step) {
        write(step, out);
      } else {
        Loop loop = (Loop) node;
        out.addAll(
            new LoopRolling(
                    loop, loop.passes().stream().map(this::write).toList(), dropped.crossings(loop))
                .instructions());
      }
    }
    return out;
  }

  private void write(Step step, List<Instruction> out) {
    int line = step.instruction().line();
    out.add(step.instruction());
    places.follow(step.instruction());
    for (;
        nextDetector < detectors.size()
            && detectors.get(nextDetector).lastResult() < step.results();
        nextDetector++) {
      Parity detector = detectors.get(nextDetector);
      int[] targets =
          Arrays.stream(detector.results())
              .map(
                  result ->
                      record(
                          step.results()
                              - result
                              + (whole ? dropped.resultsAfter(result, detector) : 0)))
              .toArray();
      out.add(Instruction.of(Gate.DETECTOR, line, targets, places.of(detector.results()[0])));
    }
    Map<Integer, IntList> included = new TreeMap<>();
    for (; nextResult < step.results(); nextResult++) {
      for (int one = observablesOf.start(nextResult); one < observablesOf.end(nextResult); one++) {
        included
            .computeIfAbsent(observablesOf.column(one), first -> new IntList())
            .add(record(step.results() - nextResult));
      }
    }
    included.forEach(
        (observable, targets) ->
            out.add(Instruction.of(Gate.OBSERVABLE_INCLUDE, line, targets.toArray(), observable)));
  }

  private static int record(long lookback) {
    if (lookback >= Target.LIMIT) {
      throw new BadInputException(
          "a detector would look back %s results or more, which Stim's format cannot say. Choose fewer rounds."
              .formatted(Words.number(Target.LIMIT)));
    }
    return Target.ofRecord((int) lookback);
  }
}
