package org.cellulate.operate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.distance.Distance;
import org.cellulate.distance.DistanceCertificate;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Lazy;
import org.cellulate.operate.deform.SequenceDistance;
import org.cellulate.operate.deform.SequencePlan;
import org.jspecify.annotations.Nullable;

/**
 * The circuit distance of a sequence, beside the distance of its first stage's code. It is the
 * fewest faults of any kind that flip an observable and no detector. Immutable.
 */
public final class SequenceReport {
  private final SequenceExperiment experiment;
  private final SequencePlan plan;
  private final NoiseModel noise;
  private final SequenceDistance distance;
  private final Lazy<SequenceReport> otherBasis;

  SequenceReport(
      SequenceExperiment experiment,
      SequencePlan plan,
      NoiseModel noise,
      SequenceDistance distance) {
    this.experiment = experiment;
    this.plan = plan;
    this.noise = noise;
    this.distance = distance;
    otherBasis = new Lazy<>(() -> experiment.basis(experiment.basis().other()).report(noise));
  }

  /** Returns the experiment. */
  public SequenceExperiment experiment() {
    return experiment;
  }

  /** Returns the noise. */
  public NoiseModel noise() {
    return noise;
  }

  /**
   * Returns the report in one basis. The first call for the other one searches for its distance.
   */
  public SequenceReport in(Basis basis) {
    return basis == experiment.basis() ? this : otherBasis.get();
  }

  /** Returns the parameters of the first stage's code. */
  public Parameters parameters() {
    return plan.parameters();
  }

  /** Returns the most layers of two-qubit gates in a round. */
  public int depth() {
    return depths().stream().mapToInt(depth -> depth).max().orElseThrow();
  }

  /** Returns the layers of two-qubit gates in a round of each stage. */
  public List<Integer> depths() {
    return experiment.protocol(experiment.gatesUnder(noise)).stages().stream()
        .map(stage -> stage.cycle().depth())
        .toList();
  }

  /** Returns the first code's dX in the Z basis, and its dZ in the X basis, unless k = 0. */
  public Optional<Distance> codeDistance() {
    return parameters().distance(experiment.basis().other());
  }

  /** Returns the circuit distance, if it is proved. */
  public OptionalInt circuitDistance() {
    return distance.isProved() ? OptionalInt.of(distance.lower()) : OptionalInt.empty();
  }

  /** Returns a number of faults that every unseen flip is proved to need. */
  public int lower() {
    return distance.lower();
  }

  /**
   * Returns the certificate of {@link #lower}, for the whole circuit in this basis.
   *
   * @throws org.cellulate.BadInputException as {@link DistanceCertificate#of} does
   */
  public DistanceCertificate certificate() {
    return DistanceCertificate.of(experiment.circuit(noise).undecomposedErrorModel(), lower());
  }

  /**
   * Returns the fewest faults found that flip an observable unseen, whose number is an upper bound.
   * There are none without an observable or noise, or if the search could not fit in memory.
   */
  public List<SequenceFault> faults() {
    return distance.witness();
  }

  /** Says whether the circuit is known to have less distance than the first code's d. */
  public boolean losesDistance() {
    return !faults().isEmpty()
        && faults().size() < parameters().distance().map(Distance::lower).orElse(0);
  }

  /** Returns a sentence that tells of a loss of distance in this basis. */
  public Optional<String> warning() {
    return losesDistance()
        ? Optional.of(
            "the circuit of %s loses distance: in the %s basis it has distance %s."
                .formatted(experiment.sequence().name(), experiment.basis(), this))
        : Optional.empty();
  }

  /** Returns the {@link #warning} of each basis, the chosen one first. */
  public List<String> warnings() {
    return Stream.of(this, otherBasis.get()).flatMap(it -> it.warning().stream()).toList();
  }

  /** Says what the circuit distance is and how it compares, or why there is none. */
  @Override
  public String toString() {
    if (faults().isEmpty()) {
      return distance.whyNone();
    }
    String own =
        distance.isProved()
            ? Integer.toString(lower())
            : "at least %s, at most %s".formatted(lower(), faults().size());
    String relation = losesDistance() ? "below" : "beside";
    return parameters()
        .distance()
        .map(d -> "%s, %s the first code's d = %s".formatted(own, relation, d))
        .orElse(own);
  }

  /** Returns the JSON object that {@code docs/protocols.md} describes, with both bases. */
  public String toJson() {
    return Json.toText(toMap());
  }

  Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> report = Json.object("code", experiment.sequence().name());
    report.put("n", parameters().n());
    report.put("k", parameters().k());
    report.put("d", proved(parameters().distance()));
    report.put("basis", experiment.basis().name());
    report.put("rounds", experiment.sequence().rounds());
    report.put("noiseModel", noise.name());
    report.put("noise", noise.strengths());
    report.put("gates", experiment.gatesUnder(noise).toString());
    report.put("qubits", experiment.qubits());
    report.put("extraQubits", experiment.extraQubits());
    report.put("planar", experiment.isPlanar());
    report.put("depth", depth());
    report.put("detectors", experiment.noiseless(experiment.gatesUnder(noise)).detectors());
    List<Integer> depths = depths();
    report.put(
        "stages",
        IntStream.range(0, depths.size()).mapToObj(i -> stage(i, depths.get(i))).toList());
    report.put("action", experiment.action());
    report.put(
        "measurements", experiment.measurements().stream().map(SequenceReport::toJson).toList());
    report.putAll(distances());
    report.put("bases", Json.object("X", in(Basis.X).distances(), "Z", in(Basis.Z).distances()));
    return report;
  }

  private Map<String, @Nullable Object> stage(int number, int depth) {
    CodeStage stage = experiment.sequence().stages().get(number);
    Map<String, @Nullable Object> json = Json.object("name", stage.name());
    json.put("rounds", stage.rounds());
    json.put("n", stage.design().code().n());
    json.put("k", stage.design().code().k());
    json.put("depth", depth);
    json.put("prepared", experiment.prepared(number).toString());
    json.put("read", experiment.read(number).toString());
    return json;
  }

  private Map<String, @Nullable Object> distances() {
    Map<String, @Nullable Object> json =
        Json.object("observables", experiment.observables().size());
    json.put("observableNames", experiment.observables());
    json.put("codeDistance", proved(codeDistance()));
    json.put("circuitDistance", distance.isProved() ? lower() : null);
    if (!faults().isEmpty()) {
      json.put("bounds", Json.object("circuitDistance", new int[] {lower(), faults().size()}));
    }
    json.put("graphlikeDistance", distance.graphlike() == 0 ? null : distance.graphlike());
    json.put("faults", faults().stream().map(SequenceReport::toJson).toList());
    return json;
  }

  private static Map<String, @Nullable Object> toJson(LogicalMeasurement measured) {
    Map<String, @Nullable Object> json = Json.object("stage", measured.stage());
    json.put("logical", measured.logical().weight() == 0 ? null : measured.logical().toString());
    json.put("physical", measured.physical().toString());
    return json;
  }

  private static Map<String, @Nullable Object> toJson(SequenceFault fault) {
    Map<String, @Nullable Object> json =
        Json.object("stage", fault.stage(), "round", fault.round());
    json.put("tick", fault.tick());
    json.put("noise", fault.noise());
    json.put("gate", fault.gate().isEmpty() ? null : fault.gate());
    json.put("error", fault.error().toString());
    json.put("data", fault.data());
    return json;
  }

  static @Nullable Integer proved(Optional<Distance> distance) {
    return distance.filter(d -> d.exact().isPresent()).map(Distance::lower).orElse(null);
  }
}
