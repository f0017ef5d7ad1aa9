package org.cellulate.simulate.experiment;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.window.WindowPlan;
import org.cellulate.distance.Effort;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Lazy;
import org.cellulate.memory.Layers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.SequenceExperiment;
import org.cellulate.operate.SequenceReport;
import org.cellulate.simulate.Bases;
import org.cellulate.simulate.results.ObservableCounts;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of codes under the noise of a circuit, with one model for each basis. A basis is left
 * out if it has no observable, or if the stages give every letter and so make both the same.
 */
public final class SequenceSource extends ModelSource {
  /** The searches only look for a loss of distance. A second proves a small one. */
  private static final Duration SEARCH_TIME = Duration.ofSeconds(1);

  private final SequenceExperiment experiment;
  private final String noise;
  private final Bases bases;
  private final Layers layers;
  private final Lazy<List<SequenceExperiment>> inBases = new Lazy<>(this::distinctBases);
  private final Lazy<SequenceReport> report = new Lazy<>(this::firstReport);
  private final Lazy<Double> faults = new Lazy<>(() -> count(false));
  private final Lazy<Double> faultsHeld = new Lazy<>(() -> count(true));

  /** Takes one of {@link NoiseModel#names}. */
  public SequenceSource(CodeSequence sequence, String noise) {
    this(
        SequenceExperiment.of(
            sequence, Effort.standard().withThreads(1).withTimeLimit(SEARCH_TIME)),
        noise,
        Bases.XZ,
        Layers.auto());
  }

  private SequenceSource(SequenceExperiment experiment, String noise, Bases bases, Layers layers) {
    this.experiment = experiment;
    this.noise = noise;
    this.bases = bases;
    this.layers = layers;
  }

  public SequenceSource withBases(Bases bases) {
    return new SequenceSource(experiment, noise, bases, layers);
  }

  public SequenceSource withLayers(Layers layers) {
    return new SequenceSource(experiment.layers(layers), noise, bases, layers);
  }

  public SequenceSource withGates(GateSet gates) {
    return new SequenceSource(experiment.gates(gates), noise, bases, layers);
  }

  private List<SequenceExperiment> distinctBases() {
    List<SequenceExperiment> each =
        bases.each().stream()
            .map(experiment::basis)
            .filter(it -> !it.observables().isEmpty())
            .toList();
    int last = experiment.sequence().stages().size() - 1;
    boolean areSame =
        each.size() == 2
            && each.get(0).prepared(0).equals(each.get(1).prepared(0))
            && each.get(0).read(last).equals(each.get(1).read(last));
    return areSame ? List.of(experiment.basis(Basis.Z)) : each;
  }

  private NoiseModel reference() {
    return NoiseModel.named(noise, REFERENCE_P);
  }

  private SequenceReport firstReport() {
    return inBases.get().get(0).report(reference());
  }

  @Override
  public String name() {
    return experiment.sequence().name();
  }

  @Override
  public void requireStrength(double p) {
    NoiseModel unused = NoiseModel.named(noise, p);
  }

  @Override
  void prepare(@Nullable DecoderKind chosen, Progress progress) {
    if (inBases.get().isEmpty()) {
      throw new BadInputException(
          "%s has no observable in basis %s, so nothing can fail.".formatted(name(), bases));
    }
    for (ErrorModel model : models(REFERENCE_P)) {
      if (chosen != null && !model.isGraphlike()) {
        // A decoder that cannot take the model says so now, before any shot is saved.
        Decoder unused = chosen.compile(model);
      }
    }
  }

  @Override
  List<ErrorModel> buildModels(double p) {
    return inBases.get().stream().map(it -> it.errorModel(NoiseModel.named(noise, p))).toList();
  }

  @Override
  boolean countsObservables() {
    return inBases.get().stream().allMatch(it -> it.observables().size() <= ObservableCounts.MOST);
  }

  /** The keys n, k and d are those of the first stage's code. */
  @Override
  Map<String, Object> metadata(double p) {
    Map<String, Object> fields = settings(p);
    report
        .get()
        .parameters()
        .distance()
        .ifPresent(d -> d.exact().ifPresent(it -> fields.put("d", it)));
    return fields;
  }

  private Map<String, Object> settings(double p) {
    CssCode first = experiment.sequence().stages().get(0).design().code();
    Map<String, Object> fields =
        new TreeMap<>(
            Map.of("code", name(), "n", first.n(), "k", first.k(), "noise", noise, "p", p));
    fields.put("rounds", experiment.sequence().rounds());
    fields.put(
        "basis", inBases.get().stream().map(it -> it.basis().name()).collect(Collectors.joining()));
    fields.put("observables", inBases.get().stream().mapToInt(it -> it.observables().size()).sum());
    if (countsObservables()) {
      fields.put(ObservableCounts.METADATA_KEY, ObservableCounts.METADATA_VALUE);
    }
    if (!layers.equals(Layers.auto())) {
      fields.put("layers", layers.toString());
    }
    if (experiment.gatesUnder(reference()) != GateSet.suiting(reference())) {
      fields.put("gates", experiment.gatesUnder(reference()).toString());
    }
    return fields;
  }

  @Override
  String label() {
    return Json.toText(settings(0));
  }

  @Override
  public List<String> warnings() {
    return inBases.get().stream()
        .flatMap(it -> report.get().in(it.basis()).warning().stream())
        .toList();
  }

  private double count(boolean inMemory) {
    return models(REFERENCE_P).stream()
        .mapToDouble(
            model ->
                WindowPlan.of(model)
                    .filter(plan -> inMemory)
                    .map(WindowPlan::errorsHeld)
                    .orElse(model.unrolledErrors())
                    .doubleValue())
        .sum();
  }

  @Override
  public double faults() {
    return faults.get();
  }

  @Override
  public double faultsHeld() {
    return faultsHeld.get();
  }
}
