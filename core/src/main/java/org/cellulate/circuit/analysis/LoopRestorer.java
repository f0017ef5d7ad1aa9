package org.cellulate.circuit.analysis;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;
import org.cellulate.noise.ModelBlock.Shift;
import org.cellulate.noise.Origin;
import org.cellulate.noise.symptom.Reach;

/**
 * Turns the model of a circuit that {@link PeriodFinder} has cut into that of the whole. Each
 * channel goes with the lowest detector that it flips, and those of a kept period become the body
 * of a loop. So no two independent errors have the same symptom, just as if the circuit had been
 * unrolled. Errors with no detector stand for all their copies already, and come first.
 */
final class LoopRestorer {
  private final ErrorModel model;
  private final IdentityHashMap<Instruction, Long> copies;

  /** Each channel's lowest detector, or -1, in the high half, and its first error. Rising. */
  private final long[] channels;

  private int channelsTaken;

  /** How far a part may name a detector, which then cancels, below its channel's lowest. */
  private int lag;

  /** Whether the model is one that loops cannot hold. */
  private boolean hasFailed;

  /** The present moment of the cut circuit, and that at which the present stretch began. */
  private Shift now = Shift.NONE;

  private Shift start = Shift.NONE;
  private List<ModelBlock> blocks = new ArrayList<>();

  /** From each tick of the cut circuit on, how many were skipped before its first copy. */
  private final NavigableMap<Long, Long> skippedTicks = new TreeMap<>(Map.of(0L, 0L));

  private LoopRestorer(ErrorModel model, IdentityHashMap<Instruction, Long> copies) {
    this.model = model;
    this.copies = copies;
    SparseMatrix rows = model.errorDetectors();
    LongStream.Builder keyed = LongStream.builder();
    for (int first = 0; first < model.errors(); first = model.channelEnd(first)) {
      int end = model.channelEnd(first);
      int lowest =
          IntStream.range(first, end)
              .filter(error -> rows.weight(error) > 0)
              .map(error -> rows.column(rows.start(error)))
              .min()
              .orElse(-1);
      lag = Math.max(lag, lowest < 0 ? 0 : lowest - Reach.lowest(model, first, end));
      hasFailed |= lowest < 0 && end - first > 1;
      keyed.add((long) lowest << Integer.SIZE | first);
    }
    channels = keyed.build().sorted().toArray();
  }

  /** Gives nothing if a channel of several cases flips no detector, as its copies cannot merge. */
  static Optional<ErrorModel> restore(
      ErrorModel model, List<Instruction> cut, IdentityHashMap<Instruction, Long> copies) {
    LoopRestorer restorer = new LoopRestorer(model, copies);
    restorer.walk(cut);
    restorer.endStretch(/* isLast= */ true);
    return restorer.hasFailed
        ? Optional.empty()
        : Optional.of(ErrorModel.of(model.name(), restorer.blocks));
  }

  private void walk(List<Instruction> block) {
    double[] none = {};
    for (Instruction instruction : block) {
      switch (instruction.gate()) {
        case DETECTOR -> now = now.plus(new Shift(1, none, 0), 1);
        case SHIFT_COORDS -> now = now.plus(new Shift(0, instruction.arguments(), 0), 1);
        case TICK -> now = now.plus(new Shift(0, none, 1), 1);
        case REPEAT -> addLoop(instruction.body(), copies.getOrDefault(instruction, 1L));
        default -> {}
      }
    }
  }

  private void addLoop(List<Instruction> body, long repeats) {
    if (repeats == 1) {
      walk(body);
      return;
    }
    hasFailed |= now.detectors() < lag;
    endStretch(/* isLast= */ false);
    List<ModelBlock> before = blocks;
    blocks = new ArrayList<>();
    walk(body);
    endStretch(/* isLast= */ false);
    ModelBlock loop = ModelBlock.loop(repeats, blocks);
    blocks = before;
    blocks.add(loop);
    skippedTicks.put(
        now.ticks(), skippedBefore(now.ticks()) + (repeats - 1) * loop.shiftOfPass().ticks());
  }

  private long skippedBefore(long tick) {
    return Objects.requireNonNull(skippedTicks.floorEntry(tick)).getValue();
  }

  private void endStretch(boolean isLast) {
    int base = (int) Math.max(0, start.detectors() - lag);
    Shift back = Shift.NONE.plus(start, -1);
    ErrorModel.Builder stretch = ErrorModel.builder().name(model.name());
    IntList taken = new IntList();
    while (channelsTaken < channels.length
        && channels[channelsTaken] >> Integer.SIZE < now.detectors()) {
      int first = (int) channels[channelsTaken++];
      stretch.addErrors(model, first, model.channelEnd(first), -base);
      IntStream.range(first, model.channelEnd(first)).forEach(taken::add);
    }
    for (int detector = (int) start.detectors(); detector < now.detectors(); detector++) {
      stretch.coordinates(detector - base, back.move(model.coordinates(detector)));
    }
    stretch.declareObservables(model.observables());
    stretch.origins(error -> origin(taken.get(error), back.ticks()));
    Shift moved = now.plus(start, -1);
    Shift shift =
        new Shift(Math.max(0, now.detectors() - lag) - base, moved.coordinates(), moved.ticks());
    blocks.add(ModelBlock.stretch(stretch.build(), isLast ? Shift.NONE : shift));
    start = now;
  }

  private Origin origin(int error, long delay) {
    Origin origin = model.origin(error).orElseThrow();
    boolean comesFirst =
        Reach.highest(model, model.channelStart(error), model.channelEnd(error)) < 0;
    return origin.delayed(comesFirst ? skippedBefore(origin.tick().orElseThrow()) : delay);
  }
}
