package org.cellulate.noise.symptom;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;
import org.cellulate.noise.ErrorModel;

/**
 * Numbers the distinct <em>symptoms</em>: sets of detectors and observables.
 *
 * <p>Each member has a random word of 128 bits, and a set is known by the sum of its words. So the
 * sum of two symptoms is found in constant time, and its members are merged only if it is new. Two
 * different sets are confused with a chance of 2^-128.
 */
public final class Symptoms {
  /** The empty set. */
  public static final int NONE = 0;

  /** What a search returns for a set that has no number yet. */
  public static final int UNKNOWN = -1;

  /** Observable i is member {@code FIRST_OBSERVABLE + i}, so detectors come first. */
  private static final int FIRST_OBSERVABLE = 1 << 30;

  private final WordTable numbers = new WordTable();

  /** The members of symptom s run from {@code starts[s]} to {@code starts[s + 1]}, rising. */
  private int[] starts = new int[64];

  private int[] members = new int[256];
  private int[] detectorCounts = new int[64];

  /** The two symptoms whose sum first made each one, or zeros. */
  private int[] addends = new int[128];

  public Symptoms() {
    numbers.number(0, 0);
  }

  public int count() {
    return numbers.count();
  }

  public int ofDetector(int detector) {
    return ofMember(detector);
  }

  public int ofObservable(int observable) {
    return ofMember(FIRST_OBSERVABLE + observable);
  }

  private int ofMember(int member) {
    int fresh = count();
    int symptom = numbers.number(low(member), high(member));
    if (symptom == fresh) {
      int at = makeRoom(symptom, 1);
      members[at] = member;
      finish(symptom, at + 1);
    }
    return symptom;
  }

  /** Returns the symptom that has the given row of each matrix. */
  public int ofRow(SparseMatrix detectors, SparseMatrix observables, int row) {
    int end = makeRoom(count(), detectors.weight(row) + observables.weight(row));
    end = copyRow(detectors, row, 0, end);
    return ofCopied(copyRow(observables, row, FIRST_OBSERVABLE, end));
  }

  /** Returns the symptom that has a row of observables and no detector. */
  public int ofObservables(SparseMatrix observables, int row) {
    int start = makeRoom(count(), observables.weight(row));
    return ofCopied(copyRow(observables, row, FIRST_OBSERVABLE, start));
  }

  private int copyRow(SparseMatrix rows, int row, int firstMember, int to) {
    int end = to;
    for (int one = rows.start(row); one < rows.end(row); one++) {
      members[end++] = firstMember + rows.column(one);
    }
    return end;
  }

  /** Numbers the members that lie after the last symptom's, up to {@code end}. */
  private int ofCopied(int end) {
    int fresh = count();
    long low = 0;
    long high = 0;
    for (int at = starts[fresh]; at < end; at++) {
      low ^= low(members[at]);
      high ^= high(members[at]);
    }
    int symptom = numbers.number(low, high);
    if (symptom == fresh) {
      finish(symptom, end);
    }
    return symptom;
  }

  /** Returns the symptom of two faults together. */
  public int sum(int a, int b) {
    if (a == NONE || b == NONE) {
      return a | b;
    }
    int fresh = count();
    int symptom =
        numbers.number(numbers.low(a) ^ numbers.low(b), numbers.high(a) ^ numbers.high(b));
    if (symptom == fresh) {
      merge(a, b, symptom);
    }
    return symptom;
  }

  /** Returns the sum if it has a number already, and otherwise {@link #UNKNOWN}. */
  int findSum(int a, int b) {
    return numbers.find(numbers.low(a) ^ numbers.low(b), numbers.high(a) ^ numbers.high(b));
  }

  /** Returns the sum of three if it has a number already, and otherwise {@link #UNKNOWN}. */
  public int findSum(int a, int b, int c) {
    return numbers.find(
        numbers.low(a) ^ numbers.low(b) ^ numbers.low(c),
        numbers.high(a) ^ numbers.high(b) ^ numbers.high(c));
  }

  /** Says whether the first {@code count} of {@code parts} add up to {@code whole}. */
  boolean addUpTo(int[] parts, int count, int whole) {
    long low = numbers.low(whole);
    long high = numbers.high(whole);
    for (int i = 0; i < count; i++) {
      low ^= numbers.low(parts[i]);
      high ^= numbers.high(parts[i]);
    }
    return (low | high) == 0;
  }

  private void merge(int a, int b, int sum) {
    int i = starts[a];
    int j = starts[b];
    int aEnd = starts[a + 1];
    int bEnd = starts[b + 1];
    int at = makeRoom(sum, aEnd - i + bEnd - j);
    int[] all = members;
    while (i < aEnd && j < bEnd) {
      int first = all[i];
      int second = all[j];
      all[at] = Math.min(first, second);
      at += first != second ? 1 : 0;
      i += first <= second ? 1 : 0;
      j += second <= first ? 1 : 0;
    }
    while (i < aEnd) {
      all[at++] = all[i++];
    }
    while (j < bEnd) {
      all[at++] = all[j++];
    }
    addends[2 * sum] = a;
    addends[2 * sum + 1] = b;
    finish(sum, at);
  }

  /** Returns where the members of a new symptom begin. */
  private int makeRoom(int symptom, int size) {
    if (symptom + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
      detectorCounts = Arrays.copyOf(detectorCounts, starts.length);
      addends = Arrays.copyOf(addends, 2 * starts.length);
    }
    long needed = (long) starts[symptom] + size;
    if (needed > members.length) {
      if (needed > Integer.MAX_VALUE / 2) {
        throw new BadInputException(
            "the errors flip over a billion detectors and observables in all, which is the limit."
                + " Use fewer rounds.");
      }
      members = Arrays.copyOf(members, (int) (2 * needed));
    }
    return starts[symptom];
  }

  private void finish(int symptom, int end) {
    starts[symptom + 1] = end;
    int last = end;
    while (last > starts[symptom] && members[last - 1] >= FIRST_OBSERVABLE) {
      last--;
    }
    detectorCounts[symptom] = last - starts[symptom];
  }

  private static long low(int member) {
    return WordTable.scramble(2L * member + 1);
  }

  private static long high(int member) {
    return WordTable.scramble(2L * member + 2);
  }

  /** Returns how many members the symptoms have in all. */
  public int members() {
    return starts[count()];
  }

  /** Says whether {@code later} is {@code earlier} with {@code shift} added to each detector. */
  public boolean isShifted(int earlier, int later, int shift) {
    int size = starts[earlier + 1] - starts[earlier];
    boolean same = size == starts[later + 1] - starts[later];
    for (int i = 0; same && i < size; i++) {
      int member = members[starts[earlier] + i];
      same = members[starts[later] + i] == member + (member < FIRST_OBSERVABLE ? shift : 0);
    }
    return same;
  }

  /** Returns how many detectors a symptom has. */
  public int detectors(int symptom) {
    return detectorCounts[symptom];
  }

  /** Returns a symptom's i-th detector, in rising order. */
  public int detector(int symptom, int i) {
    return members[starts[symptom] + i];
  }

  /** Returns how many observables a symptom has. */
  public int observables(int symptom) {
    return starts[symptom + 1] - starts[symptom] - detectorCounts[symptom];
  }

  /** Returns a symptom's i-th observable, in rising order. */
  public int observable(int symptom, int i) {
    return members[starts[symptom] + detectorCounts[symptom] + i] - FIRST_OBSERVABLE;
  }

  /** Returns the first or second of the symptoms that made this one, or {@link #NONE}. */
  int addend(int symptom, int which) {
    return addends[2 * symptom + which];
  }

  /** Adds an error whose parts are the symptoms in a stretch of a list. */
  public void addError(
      IntList parts, int from, int to, double probability, ErrorModel.Builder model) {
    for (int i = from; i < to; i++) {
      if (i > from) {
        model.separator();
      }
      for (int at = starts[parts.get(i)]; at < starts[parts.get(i) + 1]; at++) {
        if (members[at] < FIRST_OBSERVABLE) {
          model.detector(members[at]);
        } else {
          model.observable(members[at] - FIRST_OBSERVABLE);
        }
      }
    }
    model.endError(probability);
  }

  /** Writes a symptom as Stim would, as in {@code D3 D7 L0}. */
  public String describe(int symptom) {
    return describe(
        IntStream.range(0, detectors(symptom)).map(i -> detector(symptom, i)).toArray(),
        IntStream.range(0, observables(symptom)).map(i -> observable(symptom, i)).toArray());
  }

  public static String describe(int[] detectors, int[] observables) {
    StringJoiner targets = new StringJoiner(" ");
    for (int detector : detectors) {
      targets.add("D" + detector);
    }
    for (int observable : observables) {
      targets.add("L" + observable);
    }
    return targets.toString();
  }
}
