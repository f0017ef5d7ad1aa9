package org.cellulate.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A part of an error model that has loops: either a <em>stretch</em> of errors with no loop, or a
 * <em>loop</em>, which runs a body of blocks for some passes. A stretch numbers its detectors from
 * where the blocks before it have shifted to, as after Stim's {@code shift_detectors}. Immutable.
 */
public final class ModelBlock {
  /** Counts stop here, which is above every limit, and up to which a double is exact. */
  private static final double LARGEST = 0x1p53;

  /**
   * What a block adds to the detectors, their coordinates and the {@link Origin#tick}s of all that
   * follows it. Nobody may change the array.
   */
  public record Shift(long detectors, double[] coordinates, long ticks) {
    /** No shift. */
    public static final Shift NONE = new Shift(0, new double[0], 0);

    /** Returns this shift followed by another, so many times. */
    public Shift plus(Shift other, long times) {
      double[] sum =
          Arrays.copyOf(coordinates, Math.max(coordinates.length, other.coordinates.length));
      for (int axis = 0; axis < other.coordinates.length; axis++) {
        sum[axis] += (double) times * other.coordinates[axis];
      }
      return new Shift(sum(detectors, times, other.detectors), sum, sum(ticks, times, other.ticks));
    }

    /** Returns a detector's coordinates under this shift. */
    public double[] move(double[] place) {
      double[] moved = place.clone();
      for (int axis = 0; axis < Math.min(moved.length, coordinates.length); axis++) {
        moved[axis] += coordinates[axis];
      }
      return moved;
    }
  }

  /** An error of an unrolled block, as an error of a stretch after some shift. */
  public record Place(ErrorModel stretch, int error, Shift shift) {}

  private final @Nullable ErrorModel errors;
  private final List<ModelBlock> body;
  private final long repeats;
  private final Shift shiftOfPass;

  /** How many detectors lie from the start of a pass to the last that it names. */
  private final long detectorsOfPass;

  private final long errorCount;

  /** The most passes that any loop makes in all, counting those of the loops round it. */
  private final long passes;

  /** The stretches, errors, targets and coordinates, once unrolled. */
  private final long size;

  private ModelBlock(ErrorModel errors, Shift shift) {
    this.errors = errors;
    body = List.of();
    repeats = 1;
    shiftOfPass = shift;
    detectorsOfPass = errors.detectors();
    errorCount = errors.errors();
    passes = 1;
    size = 1 + errors.size();
  }

  private ModelBlock(long repeats, List<ModelBlock> body) {
    errors = null;
    this.body = List.copyOf(body);
    this.repeats = repeats;
    Shift shift = Shift.NONE;
    long detectors = 0;
    long count = 0;
    long items = 0;
    for (ModelBlock block : body) {
      if (block.detectors() > 0) {
        detectors = Math.max(detectors, shift.detectors + block.detectors());
      }
      shift = shift.plus(block.shiftOfPass, block.repeats);
      count = sum(count, repeats, block.errorCount);
      items = sum(items, repeats, block.size);
    }
    shiftOfPass = shift;
    detectorsOfPass = detectors;
    errorCount = count;
    size = sum(items, repeats, 1);
    passes = sum(0, repeats, body.stream().mapToLong(block -> block.passes).max().orElse(1));
  }

  /** Returns a stretch: some errors and detectors, and then a shift. */
  public static ModelBlock stretch(ErrorModel errors, Shift shift) {
    if (shift.detectors < 0) {
      throw new BadInputException("detectors cannot shift back, by " + shift.detectors + ".");
    }
    return new ModelBlock(errors, shift);
  }

  /** Returns a loop of at least one pass. */
  public static ModelBlock loop(long repeats, List<ModelBlock> body) {
    if (repeats < 1) {
      throw new BadInputException("a loop cannot run " + repeats + " times.");
    }
    return new ModelBlock(repeats, body);
  }

  private static long sum(long first, long times, long each) {
    return (long) Math.min(LARGEST, (double) first + (double) times * (double) each);
  }

  /** Says whether this is a loop, and not a stretch. */
  public boolean isLoop() {
    return errors == null;
  }

  /** Returns the errors and detectors of a stretch. */
  public ErrorModel errors() {
    return Objects.requireNonNull(errors, "a loop has a body, and no errors of its own");
  }

  /** Returns the blocks of a loop, or none for a stretch. */
  public List<ModelBlock> body() {
    return body;
  }

  /** Returns the passes of a loop, or 1 for a stretch. */
  public long repeats() {
    return repeats;
  }

  /** Returns the shift of a stretch, or of one pass of a loop. */
  public Shift shiftOfPass() {
    return shiftOfPass;
  }

  /** Returns how many detectors lie from the start of this block to the last that it names. */
  public long detectors() {
    return detectorsOfPass == 0 ? 0 : sum(detectorsOfPass, repeats - 1, shiftOfPass.detectors);
  }

  /** Returns how many errors this has once it is unrolled. */
  public long unrolledErrors() {
    return errorCount;
  }

  /** Finds an error by the number that it has once this is unrolled. */
  public Place locate(long error) {
    return locate(Objects.checkIndex(error, errorCount), Shift.NONE);
  }

  private Place locate(long error, Shift start) {
    if (errors != null) {
      return new Place(errors, (int) error, start);
    }
    long errorsOfPass = errorCount / repeats;
    Shift at = start.plus(shiftOfPass, error / errorsOfPass);
    long rest = error % errorsOfPass;
    int i = 0;
    for (; rest >= body.get(i).errorCount; i++) {
      rest -= body.get(i).errorCount;
      at = at.plus(body.get(i).shiftOfPass, body.get(i).repeats);
    }
    return body.get(i).locate(rest, at);
  }

  long passes() {
    return passes;
  }

  long size() {
    return size;
  }

  /** Lists the stretches, once each. */
  public Stream<ModelBlock> stretches() {
    return isLoop() ? body.stream().flatMap(ModelBlock::stretches) : Stream.of(this);
  }

  /** Lists this, if it is a loop, and the loops inside it. */
  public Stream<ModelBlock> loops() {
    return isLoop()
        ? Stream.concat(Stream.of(this), body.stream().flatMap(ModelBlock::loops))
        : Stream.empty();
  }

  /** Returns the same loops, with other errors in each stretch. */
  ModelBlock withErrors(UnaryOperator<ErrorModel> change) {
    return errors == null
        ? loop(repeats, body.stream().map(block -> block.withErrors(change)).toList())
        : stretch(change.apply(errors), shiftOfPass);
  }

  /**
   * Hands over the errors of each stretch in the order of the unrolled block, each time with the
   * shift before it. Passes that name no detector from {@code from} up to {@code to} may be left
   * out, and cost no time.
   */
  public void unroll(long from, long to, BiConsumer<ErrorModel, Shift> receiver) {
    unroll(Shift.NONE, from, to, receiver);
  }

  private void unroll(Shift start, long from, long to, BiConsumer<ErrorModel, Shift> receiver) {
    long before = from - start.detectors - Math.max(detectorsOfPass, shiftOfPass.detectors);
    long pass = before <= 0 ? 0 : before / Math.max(1, shiftOfPass.detectors);
    Shift at = start.plus(shiftOfPass, pass);
    for (; pass < repeats && at.detectors < to; pass++) {
      Workers.checkInterrupt();
      if (errors != null) {
        receiver.accept(errors, at);
      }
      for (ModelBlock block : body) {
        block.unroll(at, from, to, receiver);
        at = at.plus(block.shiftOfPass, block.repeats);
      }
    }
  }
}
