package org.cellulate.operate;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.Memory;
import org.jspecify.annotations.Nullable;

/** The circuit distance of an {@link Operation}, beside that of the design's memory. Immutable. */
public final class OperationReport {
  private final OperationSearch search;
  private final SequenceReport sequence;
  private final SequenceReport proof;
  private final int target;

  OperationReport(
      OperationSearch search, SequenceReport sequence, SequenceReport proof, int target) {
    this.search = search;
    this.sequence = sequence;
    this.proof = proof;
    this.target = target;
  }

  /** Returns the report on the stages, with the circuit distance and its faults in each basis. */
  public SequenceReport sequence() {
    return sequence;
  }

  /** Returns the design's own parameters. */
  public Parameters parameters() {
    return search.parameters();
  }

  /** Returns how many more qubits the circuit has than the design's memory. */
  public int extraQubits() {
    return sequence.experiment().qubits() - Memory.of(search.design()).qubits();
  }

  /**
   * Returns the distance to keep. It is the code's d, or the memory's circuit distance if hook
   * errors keep both the memory and the steps from that.
   */
  public int targetDistance() {
    return target;
  }

  /** Says whether the circuit is proved to have the {@link #targetDistance} in both bases. */
  public boolean keepsDistance() {
    return bases().allMatch(it -> it.lower() >= target || it.experiment().observables().isEmpty());
  }

  /** Returns the report of a basis, the chosen one first, whose faults are too few. */
  public Optional<SequenceReport> loss() {
    return bases().filter(it -> !it.faults().isEmpty() && it.faults().size() < target).findFirst();
  }

  /**
   * Returns a sentence that tells of a {@link #loss} or of a proof that is not finished, and one if
   * a chip's steps had to leave its grid.
   */
  public Optional<String> warning() {
    Optional<String> offGrid =
        Optional.of(search.design().name())
            .filter(name -> search.leavesGrid())
            .map(
                "no layout of %s on one square grid was found for these steps, so some gates join qubits that are not neighbours."
                    ::formatted);
    return Stream.concat(distanceWarning().stream(), offGrid.stream())
        .reduce((first, second) -> first + " Also, " + second);
  }

  private Optional<String> distanceWarning() {
    String name = search.design().name();
    return loss()
        .map(
            it ->
                "no circuit was found for these steps that keeps the distance %s of %s: in the %s basis, %s flip an observable and no detector."
                    .formatted(
                        target,
                        name,
                        it.experiment().basis(),
                        Words.count(it.faults().size(), "fault")))
        .or(
            () ->
                bases()
                    .filter(it -> !it.faults().isEmpty() && it.lower() < target)
                    .findFirst()
                    .map(
                        it ->
                            "the time ran out before the distance %s was proved: in the %s basis it is from %s to %s."
                                .formatted(
                                    target,
                                    it.experiment().basis(),
                                    it.lower(),
                                    it.faults().size())));
  }

  private Stream<SequenceReport> bases() {
    return Stream.of(proof, proof.in(proof.experiment().basis().other()));
  }

  /** Returns the JSON object that {@code docs/operate.md} describes. */
  public String toJson() {
    Map<String, @Nullable Object> report = sequence.toMap();
    // A planner may lay the design out again, so that the first stage is not the design itself.
    report.put("code", search.design().name());
    report.put("n", parameters().n());
    report.put("k", parameters().k());
    report.put("d", SequenceReport.proved(parameters().distance()));
    report.put("extraQubits", extraQubits());
    report.put("steps", search.steps().stream().map(LogicalStep::toString).toList());
    report.put("targetDistance", target);
    report.put("keepsDistance", keepsDistance());
    return Json.toText(report);
  }
}
