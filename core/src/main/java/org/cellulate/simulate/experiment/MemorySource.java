package org.cellulate.simulate.experiment;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cellulate.Progress;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.decode.DecoderKind;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.internal.support.Lazy;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.GateSchedule;
import org.cellulate.memory.Layers;
import org.cellulate.memory.Memory;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.Bases;
import org.jspecify.annotations.Nullable;

/** A code's {@link Memory} under the noise of a circuit, with one model for each basis. */
public final class MemorySource extends CodeSource {
  private static final double FAULTS_PER_QUBIT_AND_ROUND = 24;

  /** The memory's own searches only look for a loss of distance. A second proves a small one. */
  private static final Duration SEARCH_TIME = Duration.ofSeconds(1);

  /**
   * A choice that the memory takes, such as its layers.
   *
   * @param recorded its value in the metadata, or null for a default, which is left out
   */
  private record Setting(UnaryOperator<Memory> apply, @Nullable String recorded) {}

  private final Bases bases;

  /** By their keys in the metadata. */
  private final Map<String, Setting> settings;

  private final Lazy<Memory> memory =
      new Lazy<>(() -> memory(Effort.standard().withThreads(1).withTimeLimit(SEARCH_TIME)));

  MemorySource(Design<?> design, String noise) {
    this(design, noise, 0, Bases.XZ, Map.of());
  }

  private MemorySource(
      Design<?> design, String noise, int rounds, Bases bases, Map<String, Setting> settings) {
    super(design, noise, rounds);
    this.bases = bases;
    this.settings = settings;
  }

  @Override
  public MemorySource withRounds(int rounds) {
    return new MemorySource(design, noise, rounds, bases, settings);
  }

  /** Returns a copy with so many rounds, unless it has been given some. */
  public MemorySource withDefaultRounds(int rounds) {
    return chosenRounds > 0 ? this : withRounds(rounds);
  }

  public MemorySource withBases(Bases bases) {
    return new MemorySource(design, noise, chosenRounds, bases, settings);
  }

  public MemorySource withLayers(Layers layers) {
    String recorded = layers.equals(Layers.auto()) ? null : layers.toString();
    return with("layers", new Setting(each -> each.layers(layers), recorded));
  }

  /** The metadata tells schedules apart, however their files are laid out. */
  public MemorySource withSchedule(GateSchedule schedule) {
    NoiseModel reference = NoiseModel.named(noise, REFERENCE_P);
    String recorded = shortDigest(Memory.of(design).schedule(schedule).scheduleUnder(reference));
    return with("schedule", new Setting(each -> each.schedule(schedule), recorded));
  }

  public MemorySource withGates(GateSet gates) {
    String recorded = gates == usualGates() ? null : gates.toString();
    return with("gates", new Setting(each -> each.gates(gates), recorded));
  }

  public GateSet gates() {
    Setting setting = settings.get("gates");
    return setting == null || setting.recorded == null
        ? usualGates()
        : GateSet.parse(setting.recorded);
  }

  public GateSet usualGates() {
    return GateSet.suiting(NoiseModel.named(noise, REFERENCE_P));
  }

  /** The metadata tells the dies of one chip apart, in few enough letters for a legend. */
  public MemorySource withDead(DeadParts dead) {
    DeadParts onDie = DamagedChip.of(design, dead).dead();
    String recorded = shortDigest(onDie);
    return with("dead", new Setting(each -> each.dead(onDie), recorded));
  }

  private static String shortDigest(Object text) {
    return new Digest().add(text.toString()).hex().substring(0, 8);
  }

  private MemorySource with(String key, Setting setting) {
    Map<String, Setting> changed = new TreeMap<>(settings);
    changed.put(key, setting);
    return new MemorySource(design, noise, chosenRounds, bases, changed);
  }

  /** Returns a perfect {@code other} design under this one's noise, rounds, bases and gates. */
  public MemorySource forDesign(Design<?> other) {
    return new MemorySource(other, noise, chosenRounds, bases, Map.of()).withGates(gates());
  }

  /** Returns the memory, whose searches for a distance may take the given effort. */
  public Memory memory(Effort effort) {
    Memory result = Memory.of(design, effort).rounds(rounds());
    for (Setting setting : settings.values()) {
      result = setting.apply.apply(result);
    }
    return result;
  }

  public int physicalQubits() {
    return memory.get().qubits();
  }

  /** Returns the code's k, less any that dead parts have taken. */
  public int logicalQubits() {
    return memory.get().damagedChip().map(DamagedChip::logicalQubits).orElse(code.k());
  }

  private Stream<Memory> memories() {
    return bases.each().stream().map(memory.get()::basis);
  }

  @Override
  public void requireStrength(double p) {
    NoiseModel unused = NoiseModel.named(noise, p);
  }

  @Override
  void prepare(@Nullable DecoderKind chosen, Progress progress) {
    super.prepare(chosen, progress);
    requireSize(faultsHeld() / bases.each().size());
    Memory unused = memory.get();
  }

  @Override
  List<ErrorModel> buildModels(double p) {
    return memories().map(each -> each.errorModel(NoiseModel.named(noise, p))).toList();
  }

  @Override
  Map<String, Object> metadata(double p) {
    Map<String, Object> fields = super.metadata(p);
    fields.putAll(Map.of("k", logicalQubits(), "rounds", rounds(), "basis", bases.name()));
    fields.put("observables", logicalQubits() * bases.each().size());
    settings.forEach((key, setting) -> fields.compute(key, (unused, old) -> setting.recorded));
    return fields;
  }

  @Override
  public List<String> warnings() {
    NoiseModel reference = NoiseModel.named(noise, REFERENCE_P);
    return memories()
        .flatMap(each -> each.report(reference).warning().stream())
        .distinct()
        .toList();
  }

  @Override
  public double faults() {
    return FAULTS_PER_QUBIT_AND_ROUND * code.n() * rounds() * bases.each().size();
  }

  @Override
  boolean splitsWithoutLoss() {
    return hasTwoGraphs() && super.splitsWithoutLoss();
  }
}
