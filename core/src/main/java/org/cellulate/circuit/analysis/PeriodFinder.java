package org.cellulate.circuit.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Sizes;
import org.cellulate.noise.symptom.Symptoms;

/**
 * Cuts a circuit's loops to a few passes that have all the errors of the whole.
 *
 * <p>It walks backwards with no noise. Once the {@link Sensitivities} at the start of a pass are
 * those of a later pass but for a shift of the detectors, the passes between are a <em>period</em>,
 * and all earlier ones repeat them. Brent's method finds that by comparing each pass with the last
 * whose count was a power of two. One period is <em>kept</em> to stand for all that are skipped.
 * Margins on both sides let no error reach from it to anything that is not periodic.
 */
final class PeriodFinder {
  /** About a second of work, in targets. A circuit that needs more is left uncut. */
  private static final long MOST_WORK = 20_000_000;

  private static final double MOST_MEMBERS = 1e9;
  private static final int WORK_PER_INSTRUCTION = 10;

  /** Each kept period, as a loop of one pass, and how many periods it stands for. */
  final IdentityHashMap<Instruction, Long> copies = new IdentityHashMap<>();

  private final Analyser walker;
  private final Sensitivities now;
  private final Symptoms symptoms;
  private long work;

  PeriodFinder(Analyser walker) {
    this.walker = walker;
    now = walker.now;
    symptoms = now.symptoms;
  }

  /** Returns the cut circuit, which is of use only if there are then some {@link #copies}. */
  List<Instruction> cut(List<Instruction> circuit) {
    List<Instruction> cut = walk(circuit);
    if (hasGivenUp()) {
      copies.clear();
    } else {
      walker.undoStart();
    }
    return cut;
  }

  private boolean hasGivenUp() {
    return work + symptoms.members() > MOST_WORK;
  }

  private List<Instruction> walk(List<Instruction> block) {
    List<Instruction> cut = new ArrayList<>();
    for (int i = block.size() - 1; i >= 0 && !hasGivenUp(); i--) {
      Instruction instruction = block.get(i);
      work += WORK_PER_INSTRUCTION + instruction.targets().length;
      if (instruction.gate() == Gate.REPEAT) {
        cut.add(new Loop(instruction).cut());
      } else {
        walker.walk(Instruction.withoutNoise(List.of(instruction)));
        cut.add(instruction);
      }
    }
    Collections.reverse(cut);
    return cut;
  }

  /** The walk through one loop. */
  private final class Loop {
    private final Instruction loop;
    private final long detectorsOfPass;
    private Deque<Instruction> passes = new ArrayDeque<>();
    private long left;

    Loop(Instruction loop) {
      this.loop = loop;
      detectorsOfPass = new Sizes(loop.body()).detectors();
      left = loop.repeats();
    }

    Instruction cut() {
      int membersBefore = symptoms.members();
      long period = detectorsOfPass == 0 ? 0 : findPeriod();
      if (detectorsOfPass > 0 && hasGivenUp()) {
        requireRoom(symptoms.members() - membersBefore);
      }
      if (period > 0) {
        walkMargin();
        Deque<Instruction> later = passes;
        passes = new ArrayDeque<>();
        walkPasses(period);
        Instruction kept = once(List.copyOf(passes));
        passes = later;
        passes.addFirst(kept);
        walkMargin();
        // A second margin keeps the start of the loop out of how the kept errors are split.
        walkMargin();
        long skipped = left / period;
        if (skipped > 0) {
          copies.put(kept, 1 + skipped);
          left -= skipped * period;
          walker.detectorOffset -= skipped * period * detectorsOfPass;
        }
      }
      walkPasses(left);
      return once(List.copyOf(passes));
    }

    /** Refuses a loop that has no period, if its other passes have symptoms as large as these. */
    private void requireRoom(double members) {
      if (members / (double) Math.max(1, loop.repeats() - left) * (double) loop.repeats()
          > MOST_MEMBERS) {
        throw new BadInputException(
            ("%s:%s: the errors of this REPEAT do not repeat from pass to pass. Unrolled, they flip"
                    + " over a billion detectors in all, which is the limit. Use fewer rounds, or"
                    + " detectors that compare each result with an earlier one.")
                .formatted(walker.source, loop.line()));
      }
    }

    /** Returns the passes in a period, or 0 if the loop ends first. */
    private long findPeriod() {
      for (long most = 1; goesOn(); most *= 2) {
        int[] later = IntStream.range(0, now.size()).map(now::symptom).toArray();
        int detectorsBefore = walker.detectorsBefore;
        work += later.length;
        for (long period = 1; period <= most && goesOn(); period++) {
          walkPasses(1);
          int shift = detectorsBefore - walker.detectorsBefore;
          int same = 0;
          while (same < later.length && symptoms.isShifted(now.symptom(same), later[same], shift)) {
            same++;
          }
          work += same;
          if (same == later.length) {
            return period;
          }
        }
      }
      return 0;
    }

    /** Walks on until no earlier fault can flip a detector that comes after this moment. */
    private void walkMargin() {
      int first = walker.detectorsBefore;
      do {
        walkPasses(1);
        work += now.size();
      } while (goesOn()
          && IntStream.range(0, now.size()).anyMatch(i -> lastDetector(now.symptom(i)) >= first));
    }

    private int lastDetector(int symptom) {
      int count = symptoms.detectors(symptom);
      return count == 0 ? -1 : symptoms.detector(symptom, count - 1);
    }

    private void walkPasses(long count) {
      for (long pass = 0; pass < count && goesOn(); pass++) {
        work += WORK_PER_INSTRUCTION;
        passes.addFirst(once(walk(loop.body())));
        left--;
      }
    }

    private boolean goesOn() {
      return left > 0 && !hasGivenUp();
    }

    private Instruction once(List<Instruction> body) {
      return Instruction.repeat(loop.tag(), loop.line(), 1, body);
    }
  }
}
