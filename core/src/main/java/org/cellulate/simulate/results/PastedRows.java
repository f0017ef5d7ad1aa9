package org.cellulate.simulate.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the copies among rows that do not say which shots they hold, such as sinter's. Two of its
 * batches may well be equal, so one equal row proves nothing. A run of rows that repeats an earlier
 * run is a copy if either is a whole section, or if chance can hardly explain it. A section is the
 * rows under one header of one file.
 */
final class PastedRows {
  /** Two batches of one size take the same time, as it is written, at most about this often. */
  private static final double SAME_SECONDS = 0.2;

  /** The share of true batches that may be mistaken for copies. */
  private static final double MISTAKEN = 1e-3;

  private final List<Stats> rows = new ArrayList<>();
  private final BitSet sectionStarts = new BitSet();

  private PastedRows() {}

  /** Returns the rows of all the sections, without the copies. */
  static List<Stats> without(List<List<Stats>> sections) {
    PastedRows all = new PastedRows();
    for (List<Stats> section : sections) {
      all.sectionStarts.set(all.rows.size());
      all.rows.addAll(section.subList(0, period(section)));
    }
    all.sectionStarts.set(all.rows.size());
    BitSet copies = all.copies();
    return IntStream.range(0, all.rows.size())
        .filter(i -> !copies.get(i))
        .mapToObj(all.rows::get)
        .toList();
  }

  /** Returns the length of the block that a section only repeats, or else the section's own. */
  private static int period(List<Stats> section) {
    int size = section.size();
    for (int period = 1; period <= size / 2; period++) {
      if (size % period == 0
          && section.subList(period, size).equals(section.subList(0, size - period))) {
        // One row many times over is a series of batches.
        return period == 1 && size > 2 ? size : period;
      }
    }
    return size;
  }

  private BitSet copies() {
    Map<Stats, Integer> firstPlaces = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      firstPlaces.putIfAbsent(rows.get(i), i);
    }
    BitSet copies = new BitSet();
    for (int i = 0; i < rows.size(); ) {
      int shift = i - firstPlaces.getOrDefault(rows.get(i), i);
      int start = i;
      int end = i + 1;
      if (shift > 0) {
        while (end - start < shift
            && start > shift
            && continues(start, shift)
            && repeats(start - 1, shift)) {
          start--;
        }
        while (end - start < shift && continues(end, shift) && repeats(end, shift)) {
          end++;
        }
        if (isSection(start, end)
            || isSection(start - shift, end - shift)
            || isUnlikely(start, end)) {
          copies.set(start, end);
        }
      }
      i = end;
    }
    return copies;
  }

  /**
   * Says whether a row, and the one {@code shift} before it, each follow a row of their section.
   */
  private boolean continues(int row, int shift) {
    return !sectionStarts.get(row) && !sectionStarts.get(row - shift);
  }

  private boolean repeats(int row, int shift) {
    return rows.get(row).equals(rows.get(row - shift));
  }

  private boolean isSection(int start, int end) {
    return sectionStarts.get(start) && sectionStarts.get(end);
  }

  /** Two Poisson counts of mean m are equal with a chance of about 1 / sqrt(1 + 4 pi m). */
  private boolean isUnlikely(int start, int end) {
    double chance =
        rows.subList(start, end).stream()
            .distinct()
            .mapToDouble(row -> SAME_SECONDS / Math.sqrt(1 + 4 * Math.PI * row.errors()))
            .reduce(1, (a, b) -> a * b);
    return chance * rows.size() < MISTAKEN;
  }
}
