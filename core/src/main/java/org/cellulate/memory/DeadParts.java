package org.cellulate.memory;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.design.Chip;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.cellulate.memory.dropout.Damage;
import org.cellulate.memory.dropout.DieLayout;

/**
 * The places of a chip's dead qubits and couplers. Immutable.
 *
 * <p>Data qubits lie at the corners (x, y) of a chip's cells, and measure qubits at the centres. As
 * text, each line has a qubit's x and y, or those of a coupler's two qubits:
 *
 * <pre>
 * 4 7            # a data qubit
 * 2.5 3.5        # a measure qubit
 * 5 5 5.5 4.5    # a coupler
 * </pre>
 *
 * <p>The places are checked when they meet a chip, as in {@link Memory#dead}.
 */
public final class DeadParts {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern HEADING = Pattern.compile("(?i)x[01]? y[01]?( x[12] y[12])?");

  /** An empty cell between two numbers, without which a coupler could pass for a qubit. */
  private static final Pattern GAP = Pattern.compile("\\d *[,;] *[,;][ ,;]*\\d");

  /** Two numbers or four, and what begins a message about them. */
  private record Part(double[] at, String source) {}

  private final List<Part> parts;

  private DeadParts(List<Part> parts) {
    this.parts = List.copyOf(parts);
  }

  /** Returns no dead parts. */
  public static DeadParts none() {
    return new DeadParts(List.of());
  }

  /** Returns every part of a chip's die, in the order of {@link DieMap#parts}. */
  public static DeadParts all(Chip chip) {
    Damage damage = Damage.none(new DieLayout(chip));
    damage.qubits().set(0, damage.die().qubits());
    damage.couplers().set(0, damage.die().couplers());
    return of(damage);
  }

  /** Reads a file of dead parts. */
  public static DeadParts read(Path file) {
    return read(TextFile.open(file));
  }

  /** Reads the text of such a file. */
  public static DeadParts parse(String text) {
    return read(TextFile.of("dead parts", text.getBytes(StandardCharsets.UTF_8)));
  }

  private static DeadParts read(TextFile file) {
    try (file) {
      List<Part> parts = new ArrayList<>();
      for (String line = file.nextContent(); line != null; line = file.nextContent()) {
        List<String> words = words(line);
        if (parts.isEmpty() && HEADING.matcher(String.join(" ", words)).matches()) {
          continue;
        }
        if ((words.size() != 2 && words.size() != 4)
            || GAP.matcher(line).find()
            || !words.stream().allMatch(word -> NUMBER.matcher(word).matches())) {
          throw file.error(
              Words.quote(line)
                  + " is not a dead part. Write a qubit as x y, or a coupler as the x y of each"
                  + " of its qubits, as in 5 5 5.5 4.5.");
        }
        double[] at = words.stream().mapToDouble(Double::parseDouble).toArray();
        parts.add(new Part(at, file.name() + ":" + file.lineNumber() + ": "));
      }
      return new DeadParts(parts);
    }
  }

  /** A spreadsheet may write a half as 2,5. Then semicolons, tabs or quotes part its numbers. */
  private static List<String> words(String line) {
    List<String> spaced = split(line.replace("\",\"", " "), "[\\s;\"]+");
    return spaced.size() > 1
            && line.matches(".*[;\t\"].*")
            && spaced.stream().allMatch(word -> word.matches("-?\\d+(,[05]0*)?"))
        ? spaced.stream().map(word -> word.replace(',', '.')).toList()
        : split(line, "[\\s,;\"()\\[\\]]+");
  }

  private static List<String> split(String line, String separators) {
    return Pattern.compile(separators).splitAsStream(line).filter(w -> !w.isEmpty()).toList();
  }

  static DeadParts of(Damage damage) {
    DieLayout die = damage.die();
    List<Part> parts = new ArrayList<>();
    damage.qubits().stream().forEach(qubit -> parts.add(new Part(die.place(qubit), "")));
    damage.couplers().stream().forEach(coupler -> parts.add(new Part(die.ends(coupler), "")));
    return new DeadParts(parts);
  }

  /** Returns these parts and one more qubit. */
  public DeadParts withQubit(double x, double y) {
    return with(x, y);
  }

  /** Returns these parts and the coupler between two more places. */
  public DeadParts withCoupler(double x1, double y1, double x2, double y2) {
    return with(x1, y1, x2, y2);
  }

  private DeadParts with(double... at) {
    return new DeadParts(Stream.concat(parts.stream(), Stream.of(new Part(at, ""))).toList());
  }

  /** Returns each part's x and y, once for a qubit and for each end of a coupler. */
  public List<List<Double>> places() {
    return parts.stream().map(part -> Arrays.stream(part.at).boxed().toList()).toList();
  }

  /** Leaves out the parts at places where a chip's die has no qubit. */
  public DeadParts onDieOf(Chip chip) {
    DieLayout die = new DieLayout(chip);
    return new DeadParts(
        parts.stream()
            .filter(part -> find(die, part, 0) >= 0 && find(die, part, part.at.length - 2) >= 0)
            .toList());
  }

  /** Finds the parts on a die, or refuses the first that is not there. */
  Damage on(DieLayout die, String name) {
    Damage damage = Damage.none(die);
    for (Part part : parts) {
      int first = qubit(die, name, part, 0);
      if (part.at.length == 2) {
        damage.qubits().set(first);
        continue;
      }
      int second = qubit(die, name, part, 2);
      if (die.coupler(first, second) < 0) {
        int nearest = nearest(die, part, 2, qubit -> die.coupler(first, qubit) >= 0);
        throw new BadInputException(
            "%sno coupler joins %s to %s, since they are not neighbours. The nearest is %s %s."
                .formatted(
                    part.source,
                    text(die.place(first)),
                    text(die.place(second)),
                    text(die.place(first)),
                    text(die.place(nearest))));
      }
      damage.couplers().set(die.coupler(first, second));
    }
    return damage;
  }

  /** Returns the qubit at the place that begins at index {@code from}, or -1. */
  private static int find(DieLayout die, Part part, int from) {
    double x = 2 * part.at[from];
    double y = 2 * part.at[from + 1];
    return x == (int) x && y == (int) y ? die.at((int) x, (int) y) : -1;
  }

  private static int qubit(DieLayout die, String name, Part part, int from) {
    int qubit = find(die, part, from);
    if (qubit < 0) {
      throw new BadInputException(
          "%sthe die of %s has no qubit at %s. The nearest is %s."
              .formatted(
                  part.source,
                  name,
                  text(part.at[from], part.at[from + 1]),
                  text(die.place(nearest(die, part, from, any -> true)))));
    }
    return qubit;
  }

  private static int nearest(DieLayout die, Part part, int from, IntPredicate allowed) {
    ToDoubleFunction<Integer> gap =
        q -> Math.hypot(die.x(q) / 2.0 - part.at[from], die.y(q) / 2.0 - part.at[from + 1]);
    return IntStream.range(0, die.qubits())
        .filter(allowed)
        .boxed()
        .min(Comparator.comparingDouble(gap))
        .orElseThrow();
  }

  private static String text(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(number -> number == (int) number ? "" + (int) number : "" + number)
        .collect(Collectors.joining(" "));
  }

  /** Returns the text of a file that lists these parts. */
  @Override
  public String toString() {
    return parts.stream().map(part -> text(part.at) + "\n").collect(Collectors.joining());
  }
}
