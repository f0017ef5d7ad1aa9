package org.cellulate.family.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Lists the elements of a group with two generators by Todd-Coxeter enumeration, in Felsch's order:
 * each new entry is followed through every relator before the next is made.
 */
final class CosetTable {
  static final int MAX_COSETS = 2_000_000;

  /** About a second's work. An infinite group would go on for ever. */
  private static final long MAX_STEPS = 200_000_000;

  private static final int NONE = -1;

  /** A relator read from {@code start}, where {@code letters} holds it twice over. */
  private record Rotation(int[] letters, int start, int end) {}

  private final Rotation[][] rotationsByFirstLetter = new Rotation[4][];

  /** Entry 4 * coset + letter is the coset times the letter. */
  private int[] table = new int[0];

  /** Each coset itself while it lives, or an earlier one that it proved equal to. */
  private final IntList mergedInto = new IntList();

  private final IntList newEntries = new IntList();
  private long steps;

  private CosetTable(List<int[]> relators) {
    List<Rotation> rotations = new ArrayList<>();
    for (int[] relator : relators) {
      addRotations(relator, rotations);
    }
    Arrays.setAll(
        rotationsByFirstLetter,
        letter ->
            rotations.stream().filter(r -> r.letters[r.start] == letter).toArray(Rotation[]::new));
  }

  /** Returns the table of the elements, the identity first, or null at a limit. */
  static int @Nullable [] enumerate(List<int[]> relators) {
    return new CosetTable(relators).run();
  }

  private static void addRotations(int[] relator, List<Rotation> rotations) {
    int length = relator.length;
    int[] twice = IntStream.range(0, 2 * length).map(i -> relator[i % length]).toArray();
    for (int start = 0; start < length; start++) {
      if (start > 0 && Arrays.equals(twice, 0, length, twice, start, start + length)) {
        return;
      }
      rotations.add(new Rotation(twice, start, start + length));
    }
  }

  private int @Nullable [] run() {
    addCoset();
    for (int entry = 0; entry < 4 * mergedInto.size(); entry++) {
      if (isAlive(entry / 4) && table[entry] == NONE) {
        link(entry / 4, entry % 4, addCoset());
        while (!newEntries.isEmpty() && steps <= MAX_STEPS) {
          follow(newEntries.removeLast());
        }
        if (mergedInto.size() > MAX_COSETS || steps > MAX_STEPS) {
          return null;
        }
      }
    }
    int[] alive = IntStream.range(0, mergedInto.size()).filter(this::isAlive).toArray();
    return IntStream.range(0, 4 * alive.length)
        .map(i -> Arrays.binarySearch(alive, table[4 * alive[i / 4] + i % 4]))
        .toArray();
  }

  private int addCoset() {
    int coset = mergedInto.size();
    mergedInto.add(coset);
    if (4 * coset == table.length) {
      Workers.checkInterrupt();
      table = Arrays.copyOf(table, 8 * coset + 4);
      Arrays.fill(table, 4 * coset, table.length, NONE);
    }
    return coset;
  }

  private boolean isAlive(int coset) {
    return mergedInto.get(coset) == coset;
  }

  private void link(int coset, int letter, int product) {
    table[4 * coset + letter] = product;
    table[4 * product + (letter ^ 1)] = coset;
    newEntries.add(4 * coset + letter);
    newEntries.add(4 * product + (letter ^ 1));
  }

  private void follow(int entry) {
    for (Rotation rotation : rotationsByFirstLetter[entry % 4]) {
      if (isAlive(entry / 4)) {
        scan(entry / 4, rotation);
      }
    }
  }

  /** Traces a relator from both ends. A gap of one is a new entry, and no gap an equality. */
  private void scan(int coset, Rotation relator) {
    int[] letters = relator.letters;
    int front = coset;
    int i = relator.start;
    while (i < relator.end && table[4 * front + letters[i]] != NONE) {
      front = table[4 * front + letters[i++]];
    }
    int back = coset;
    int j = relator.end;
    while (j > i && table[4 * back + (letters[j - 1] ^ 1)] != NONE) {
      back = table[4 * back + (letters[--j] ^ 1)];
    }
    steps += 1 + i - relator.start + relator.end - j;
    if (j == i + 1) {
      link(front, letters[i], back);
    } else if (j == i && front != back) {
      collapse(front, back);
    }
  }

  /** Merges two cosets, and all the others that this makes equal. */
  private void collapse(int first, int second) {
    IntList dead = new IntList();
    merge(first, second, dead);
    for (int i = 0; i < dead.size(); i++) {
      for (int letter = 0; letter < 4; letter++) {
        int product = table[4 * dead.get(i) + letter];
        if (product != NONE) {
          table[4 * product + (letter ^ 1)] = NONE;
          relink(survivor(dead.get(i)), letter, survivor(product), dead);
        }
      }
    }
  }

  private void relink(int coset, int letter, int product, IntList dead) {
    if (table[4 * coset + letter] != NONE) {
      merge(product, table[4 * coset + letter], dead);
    } else if (table[4 * product + (letter ^ 1)] != NONE) {
      merge(coset, table[4 * product + (letter ^ 1)], dead);
    } else {
      link(coset, letter, product);
    }
  }

  private void merge(int first, int second, IntList dead) {
    int a = survivor(first);
    int b = survivor(second);
    if (a != b) {
      mergedInto.set(Math.max(a, b), Math.min(a, b));
      dead.add(Math.max(a, b));
    }
  }

  private int survivor(int coset) {
    int at = coset;
    while (!isAlive(at)) {
      mergedInto.set(at, mergedInto.get(mergedInto.get(at)));
      at = mergedInto.get(at);
    }
    return at;
  }
}
