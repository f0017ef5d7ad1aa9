package org.cellulate.circuit.analysis;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cellulate.BadInputException;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Sizes;
import org.cellulate.circuit.stim.Target;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Symptoms;

/**
 * Finds a circuit's error model in one backward walk, in time linear in the unrolled circuit and
 * the sizes of its symptoms. At each noise channel, {@link Sensitivities} says what each of its
 * errors flips, and {@link Channels} records them.
 *
 * <p>Just after a measurement or a reset, the Pauli of its basis does nothing to the state. A
 * detector that this Pauli would flip is therefore random even without noise: a <em>gauge</em>
 * detector. It is refused, or if allowed is flipped by an error of probability 1/2.
 *
 * <p>A circuit with a long loop is first cut to a few passes by {@link PeriodFinder}. The model of
 * those gets its loops back from {@link LoopRestorer}.
 */
public final class Analyser {
  final String source;
  private final Sizes sizes;
  private final boolean allowsGauges;
  private final List<Instruction> instructions;
  final Sensitivities now;
  private final Symptoms symptoms;
  private final FaultTally faults;
  private final Channels channels;
  private IdentityHashMap<Instruction, Long> copies = new IdentityHashMap<>();

  /** The detectors before this moment, as the walk numbers them. */
  int detectorsBefore;

  /** What must be added to the walk's number of a detector near this moment, to give its own. */
  long detectorOffset;

  private int ticksBefore;

  Analyser(String source, List<Instruction> instructions, Sizes sizes, boolean allowsGauges) {
    this.source = source;
    this.instructions = instructions;
    this.allowsGauges = allowsGauges;
    this.sizes = sizes;
    detectorsBefore = (int) Math.min(sizes.detectors(), Limits.MAX_QUBITS);
    detectorOffset = sizes.detectors() - detectorsBefore;
    ticksBefore = (int) sizes.ticks();
    now = new Sensitivities(sizes.qubits(), sizes.lookback());
    symptoms = now.symptoms;
    faults = new FaultTally(symptoms);
    channels = new Channels(source, now, faults);
  }

  /** Returns the model, with its errors split into graphlike parts if asked and if all can be. */
  public static ErrorModel analyse(
      String source,
      List<Instruction> instructions,
      Sizes sizes,
      boolean allowsGauges,
      boolean decompose) {
    sizes.requireWhole(source);
    if (sizes.passes() > ErrorModel.MOST_UNROLLED_PASSES) {
      PeriodFinder periods =
          new PeriodFinder(new Analyser(source, instructions, sizes, allowsGauges));
      List<Instruction> cut = periods.cut(instructions);
      if (!periods.copies.isEmpty()) {
        Analyser analyser = new Analyser(source, cut, new Sizes(cut), allowsGauges);
        analyser.copies = periods.copies;
        Optional<ErrorModel> looped =
            LoopRestorer.restore(analyser.model(decompose), cut, periods.copies);
        if (looped.isPresent() && looped.get().isLong()) {
          return looped.get();
        }
      }
    }
    return new Analyser(source, instructions, sizes, allowsGauges).model(decompose);
  }

  private ErrorModel model(boolean decompose) {
    Sizes.requireUnrollable(source, instructions);
    walk(instructions);
    undoStart();
    Annotations annotations = new Annotations(instructions, sizes);
    Supplier<ErrorModel.Builder> emptyModel = () -> emptyModel(annotations);
    ErrorList errors = faults.errors();
    Optional<ErrorModel> split =
        decompose ? errors.split(emptyModel, (int) sizes.detectors()) : Optional.empty();
    return split.orElseGet(() -> errors.whole(emptyModel.get()));
  }

  private ErrorModel.Builder emptyModel(Annotations annotations) {
    ErrorModel.Builder model = ErrorModel.builder().name(source);
    model.declareDetectors((int) sizes.detectors()).declareObservables(sizes.observables());
    annotations.place(model);
    return model;
  }

  void walk(List<Instruction> block) {
    Workers.checkInterrupt();
    for (int i = block.size() - 1; i >= 0; i--) {
      Instruction instruction = block.get(i);
      switch (instruction.gate().kind()) {
        case UNITARY -> undoUnitary(instruction);
        case ROTATION -> undoRotation(instruction);
        case MEASURE, MEASURE_AND_RESET, RESET -> undoCollapse(instruction);
        case NOISE, HERALDED_NOISE -> channels.add(block, i, ticksBefore);
        case ANNOTATION -> undoAnnotation(instruction);
      }
    }
  }

  private void undoUnitary(Instruction instruction) {
    Gate gate = instruction.gate();
    int[] targets = instruction.targets();
    boolean pairs = gate.width() == 2;
    for (int at = targets.length - 1; at >= 0; at -= pairs ? 2 : 1) {
      if (!pairs) {
        now.undo(gate, targets[at]);
      } else if (!Target.isBit(targets[at - 1] | targets[at])) {
        now.undo(gate, targets[at - 1], targets[at]);
      } else {
        undoFeedback(targets[at - 1], targets[at], gate.feedback(0));
        undoFeedback(targets[at], targets[at - 1], gate.feedback(1));
      }
    }
  }

  /** A flipped result applies its Pauli wrongly. A sweep bit is never wrong. */
  private void undoFeedback(int control, int target, int pauli) {
    if (Target.isRecord(control) && !Target.isBit(target)) {
      now.addToResult(Target.value(control), now.of(target, pauli));
    }
  }

  /** A quarter turn about a product multiplies the errors that anticommute with it by it. */
  private void undoRotation(Instruction instruction) {
    for (int end = instruction.targets().length; end > 0; end = instruction.start(end)) {
      int start = instruction.start(end);
      addAgainst(instruction, start, end, now.ofProduct(instruction, start, end));
    }
  }

  private void undoCollapse(Instruction instruction) {
    Gate gate = instruction.gate();
    faults.visit(instruction, ticksBefore);
    for (int end = instruction.targets().length; end > 0; end = instruction.start(end)) {
      int start = instruction.start(end);
      int random = now.ofProduct(instruction, start, end);
      if (random != Symptoms.NONE) {
        addGauge(random, start, against(instruction, start));
      }
      if (gate.resets()) {
        now.clear(Target.value(instruction.targets()[start]));
      }
      if (gate.measures()) {
        addAgainst(instruction, start, end, undoResult(instruction, start));
      }
    }
  }

  private int undoResult(Instruction instruction, int start) {
    int symptom = now.takeResult();
    if (instruction.arguments().length > 0) {
      faults.addAlone(symptom, instruction.arguments()[0], start, FaultSites.RESULT);
    }
    return symptom;
  }

  private void addAgainst(Instruction product, int start, int end, int symptom) {
    for (int at = start; at < end; at++) {
      now.addAgainst(Target.value(product.targets()[at]), product.pauli(at), symptom);
    }
  }

  private void undoAnnotation(Instruction instruction) {
    switch (instruction.gate()) {
      case TICK -> ticksBefore--;
      case DETECTOR -> include(instruction, symptoms.ofDetector(--detectorsBefore));
      case OBSERVABLE_INCLUDE ->
          include(instruction, symptoms.ofObservable((int) instruction.arguments()[0]));
      case MPAD -> {
        faults.visit(instruction, ticksBefore);
        for (int at = instruction.targets().length - 1; at >= 0; at--) {
          undoResult(instruction, at);
        }
      }
      case REPEAT -> {
        long outside = faults.copies;
        faults.copies *= copies.getOrDefault(instruction, 1L);
        for (long round = 0; round < instruction.repeats(); round++) {
          walk(instruction.body());
        }
        faults.copies = outside;
      }
      default -> {}
    }
  }

  private void include(Instruction instruction, int symptom) {
    for (int target : instruction.targets()) {
      if (Target.isRecord(target)) {
        now.addToResult(Target.value(target), symptom);
      } else {
        now.addAgainst(Target.value(target), Target.pauli(target), symptom);
      }
    }
  }

  /** Each qubit starts as a reset would leave it. */
  void undoStart() {
    for (int qubit = 0; qubit < sizes.qubits(); qubit++) {
      int random = now.of(qubit, Target.Z);
      if (random != Symptoms.NONE) {
        faults.visit(Instruction.of(Gate.R, instructions.get(0).line(), new int[] {qubit}), 0);
        addGauge(random, 0, "the state |0> that qubit " + qubit + " starts in");
      }
    }
  }

  private void addGauge(int symptom, int target, String cause) {
    if (!allowsGauges || symptoms.observables(symptom) > 0) {
      throw notDeterministic(symptom, cause);
    }
    faults.addAlone(symptom, 0.5, target, FaultSites.PRODUCT);
  }

  private static String against(Instruction collapse, int start) {
    return "the %s of qubit %s on line %s"
        .formatted(collapse.gate(), Target.value(collapse.targets()[start]), collapse.line());
  }

  private BadInputException notDeterministic(int symptom, String cause) {
    boolean isDetector = symptoms.detectors(symptom) > 0 && !allowsGauges;
    long number =
        isDetector
            ? detectorOffset + symptoms.detector(symptom, 0)
            : symptoms.observable(symptom, 0);
    return new BadInputException(
        "%s:%s: %s%s is not deterministic, even without noise: it anticommutes with %s.%s"
            .formatted(
                source,
                isDetector
                    ? Annotations.lineOfDetector(instructions, number)
                    : Annotations.lineOfObservable(instructions, number),
                isDetector ? "detector D" : "observable L",
                number,
                cause,
                isDetector
                    ? " If it is meant to be random, use analyze with --allow-gauge-detectors."
                    : ""));
  }
}
