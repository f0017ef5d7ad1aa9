package org.cellulate.memory;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.distance.Distance;
import org.cellulate.distance.DistanceCertificate;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;

/**
 * How much of a code's distance a memory experiment keeps. The circuit distance is the fewest
 * faults of any kind that flip an observable and no detector. Immutable.
 */
public final class MemoryReport {
  private final Memory memory;
  private final NoiseModel noise;
  private final int depth;

  private final Parameters parameters;
  private final MemoryDistance distance;
  private final Lazy<MemoryReport> otherBasis;

  MemoryReport(
      Memory memory, NoiseModel noise, int depth, Parameters parameters, MemoryDistance distance) {

    this.memory = memory;
    this.noise = noise;
    this.parameters = parameters;
    this.distance = distance;
    this.depth = depth;

    otherBasis = new Lazy<>(() -> memory.basis(memory.basis().other()).report(noise));
  }

  /** Returns the experiment. */
  public Memory memory() {
    return memory;
  }

  /** Returns the noise. */
  public NoiseModel noise() {
    return noise;
  }

  /**
   * Returns the report on the same experiment in one basis. For the basis that was not chosen, the
   * first call searches for the distance, with the memory's effort.
   */
  public MemoryReport in(Basis basis) {
    return basis == memory.basis() ? this : otherBasis.get();
  }

  /** Returns the code's own parameters. */
  public Parameters parameters() {
    return parameters;
  }

  /** Returns the number of layers of two-qubit gates in a round. */
  public int depth() {
    return depth;
  }

  /** Returns dX for a memory in the Z basis, and dZ for one in the X basis, unless k = 0. */
  public Optional<Distance> codeDistance() {
    return parameters.distance(memory.basis().other());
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
   * Returns the fewest faults found that flip an observable unseen, whose number is an upper bound.
   * There are none if k = 0, if there is no noise, or if the search could not fit in memory.
   */
  public List<MemoryFault> faults() {
    return distance.witness();
  }

  /**
   * Returns the certificate of {@link #lower}, for the whole circuit in this basis.
   *
   * @throws org.cellulate.BadInputException as {@link DistanceCertificate#of} does
   */
  public DistanceCertificate certificate() {
    return DistanceCertificate.of(memory.circuit(noise).undecomposedErrorModel(), lower());
  }

  /** Says whether the circuit is known to have less distance than the code. */
  public boolean losesDistance() {
    return !faults().isEmpty() && faults().size() < codeDistance().map(Distance::lower).orElse(0);
  }

  /**
   * Returns a sentence that tells of a loss of distance in this basis, and of its cure if there is
   * one. Round dead parts, where that is to be expected, it tells only of lost logical qubits.
   */
  public Optional<String> warning() {
    if (memory.folds().isPresent()) {
      return memory.damagedChip().flatMap(DamagedChip::loss);
    }
    if (!losesDistance()) {
      return Optional.empty();
    }
    return Optional.of(
        "the circuit of %s loses distance to hook errors: in the %s basis it has distance %s. %s"
            .formatted(memory.design().name(), memory.basis(), this, cure()));
  }

  private String cure() {
    if (memory.hasGivenSchedule()) {
      return "Another order of the gates in its schedule may win it back.";
    }
    OptionalInt limit = memory.layers().limit();
    if (limit.isEmpty()) {
      return "No schedule was found that keeps it.";
    }
    return memory.canKeepDistance()
        ? "With layers auto, a deeper round wins it back."
        : "No schedule of at most %s was found that keeps it."
            .formatted(Words.count(limit.getAsInt(), "layer"));
  }

  /** Returns the {@link #warning} of each basis, the chosen one first, with none repeated. */
  public List<String> warnings() {
    return Stream.of(this, otherBasis.get())
        .flatMap(it -> it.warning().stream())
        .distinct()
        .toList();
  }

  /** Says what the circuit distance is and how it compares, or why there is none. */
  @Override
  public String toString() {
    if (faults().isEmpty()) {
      return distance.whyNone();
    }
    String side = "d" + memory.basis().other() + " = " + codeDistance().orElseThrow();
    if (!distance.isProved()) {
      return "at least %s, at most %s, %s the code's %s"
          .formatted(lower(), faults().size(), losesDistance() ? "below" : "beside", side);
    }
    boolean full = lower() >= codeDistance().orElseThrow().upper();
    return lower()
        + (losesDistance()
            ? ", below the code's "
            : full ? ", the code's full " : ", beside the code's ")
        + side;
  }

  /** Returns the JSON object that {@code docs/circuits.md} describes, with both bases. */
  public String toJson() {
    Map<String, @Nullable Object> report = Json.object("code", memory.design().name());
    report.put("n", parameters.n());
    report.put("k", parameters.k());
    report.put("d", proved(parameters.distance()));
    report.put("basis", memory.basis().name());
    report.put("rounds", memory.rounds());
    report.put("noiseModel", noise.name());
    report.put("noise", noise.strengths());
    report.put("gates", memory.gatesUnder(noise).toString());
    report.put("qubits", memory.qubits());
    memory.damagedChip().ifPresent(chip -> addDamage(chip, report));
    report.put("depth", depth);
    report.put("detectors", memory.noiseless(memory.gatesUnder(noise)).detectors());
    report.putAll(distances());
    report.put("bases", Json.object("X", in(Basis.X).distances(), "Z", in(Basis.Z).distances()));
    return Json.toText(report);
  }

  private Map<String, @Nullable Object> distances() {
    Map<String, @Nullable Object> json = Json.object("codeDistance", proved(codeDistance()));
    json.put("circuitDistance", distance.isProved() ? lower() : null);
    if (!faults().isEmpty()) {
      json.put("bounds", Json.object("circuitDistance", new int[] {lower(), faults().size()}));
    }
    json.put("graphlikeDistance", distance.graphlike() == 0 ? null : distance.graphlike());
    json.put("faults", faults().stream().map(MemoryReport::toJson).toList());
    return json;
  }

  private static void addDamage(DamagedChip chip, Map<String, @Nullable Object> report) {
    report.put("deadQubits", chip.damage().qubits().cardinality());
    report.put("deadCouplers", chip.damage().couplers().cardinality());
    report.put("logicalQubits", chip.logicalQubits());
  }

  private static Map<String, @Nullable Object> toJson(MemoryFault fault) {
    Map<String, @Nullable Object> json = Json.object("round", fault.round(), "tick", fault.tick());
    json.put("noise", fault.noise());
    json.put("gate", fault.gate().isEmpty() ? null : fault.gate());
    json.put("error", fault.error().toString());
    json.put("data", fault.data());
    return json;
  }

  private static @Nullable Integer proved(Optional<Distance> distance) {
    return distance.filter(d -> d.exact().isPresent()).map(Distance::lower).orElse(null);
  }
}
