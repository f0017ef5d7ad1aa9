package org.cellulate.draw.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.svg.Texts;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Words;
import org.cellulate.logical.Effect;
import org.cellulate.logical.LogicalBasis;
import org.jspecify.annotations.Nullable;

/**
 * Shares the operators out among copies of the drawing. Those that hardly overlap go in one, each
 * with its number. Otherwise each logical qubit gets a copy of its own.
 */
final class Panels {
  /** An operator to highlight, with the badge that it wears, if any. */
  record Mark(Pauli operator, String badge) {}

  /** The effect is that of a user's own operator, whose syndrome is shown too. */
  record Panel(String caption, List<Mark> marks, @Nullable Effect effect) {
    Panel(String caption, List<Mark> marks) {
      this(caption, marks, null);
    }
  }

  static final int MAX_PANELS = 12;

  /** Up to this many logical qubits share a drawing only if no two lines of one colour meet. */
  private static final int FEW = 6;

  private static final int LONGEST_OPERATOR = 25;

  /** Larger codes are drawn only once, since a dozen copies would be too small to read. */
  private static final int MAX_COPIED_QUBITS = 1500;

  /** The share of the operators' qubits that another of the same type may also use. */
  private static final double MAX_OVERLAP = 0.12;

  final List<Panel> list = new ArrayList<>();
  private final StabilizerCode code;
  private final boolean css;
  private final Map<Basis, String> names = new TreeMap<>();
  private String note = "";

  Panels(
      StabilizerCode code,
      Parameters found,
      Layout.Kind kind,
      Set<PictureOption> options,
      List<Pauli> highlights) {
    this.code = code;
    css = code instanceof CssCode;
    highlights.forEach(this::addHighlight);
    if (found.k() > 0 && options.contains(PictureOption.WITNESS)) {
      addWitness(found);
    }
    if (found.k() > 0 && options.contains(PictureOption.LOGICALS)) {
      addLogicals(LogicalBasis.of(code), kind);
    }
    if (list.isEmpty()) {
      list.add(new Panel("", List.of()));
    }
  }

  private void addHighlight(Pauli operator) {
    Effect effect = Effect.of(code, operator);
    String verdict =
        effect.syndrome().isEmpty()
            ? "is a " + effect.kind().toString().toLowerCase(Locale.ROOT) + " operator"
            : "fires " + Words.count(effect.syndrome().size(), "check");
    String caption = Texts.shorten(operator.toString(), LONGEST_OPERATOR) + " " + verdict;
    list.add(new Panel(caption, List.of(new Mark(operator, "")), effect));
  }

  private void addWitness(Parameters found) {
    if (!css && found.distance(Basis.X).isPresent()) {
      for (Basis basis : Basis.values()) {
        Distance distance = found.distance(basis).orElseThrow();
        String caption =
            "Witness of d" + basis + ", weight " + distance.upper() + verdict(distance);
        list.add(new Panel(caption, List.of(new Mark(distance.witness(), ""))));
      }
      return;
    }
    if (!css) {
      Distance distance = found.distance().orElseThrow();
      note = "Marked: a logical operator of weight " + distance.upper() + verdict(distance) + ".";
      list.add(new Panel("Witness", List.of(new Mark(distance.witness(), ""))));
      return;
    }
    List<Mark> marks = new ArrayList<>();
    for (Basis basis : Basis.values()) {
      Distance distance = found.distance(basis).orElseThrow();
      marks.add(new Mark(distance.witness(), ""));
      names.put(basis, basis + " witness, weight " + distance.upper() + verdict(distance));
    }
    list.add(new Panel("Witnesses: " + weights(marks), marks));
  }

  private static String verdict(Distance distance) {
    return distance.exact().isPresent() ? "" : " (lightest found)";
  }

  private static String weights(List<Mark> pair) {
    return "weights "
        + pair.get(0).operator().weight()
        + " (X) and "
        + pair.get(1).operator().weight()
        + " (Z)";
  }

  private void addLogicals(LogicalBasis basis, Layout.Kind kind) {
    int k = basis.size();
    note = "";
    for (Basis type : Basis.values()) {
      names.put(type, "logical " + type);
    }
    boolean apart =
        k == 1 || (kind != Layout.Kind.GRAPH && hardlyOverlap(basis) && (k > FEW || !meet(basis)));
    if (css && (apart || code.n() > MAX_COPIED_QUBITS)) {
      List<Mark> marks = new ArrayList<>();
      IntStream.range(0, k)
          .forEach(i -> marks.addAll(pair(basis, i, k > 1 ? Integer.toString(i) : "")));
      list.add(new Panel("Logical operators", marks));
      note = k > 1 ? "Numbers tell the logical qubits apart." : "";
      return;
    }
    int room = code.n() > MAX_COPIED_QUBITS ? 2 : Math.max(2, MAX_PANELS - list.size());
    int shown = Math.min(k, css ? room : room / 2);
    for (int i = 0; i < shown; i++) {
      List<Mark> pair = pair(basis, i, "");
      if (css) {
        list.add(new Panel("Logical qubit " + i + ": " + weights(pair), pair));
      } else {
        list.add(new Panel("X of logical qubit " + i, pair.subList(0, 1)));
        list.add(new Panel("Z of logical qubit " + i, pair.subList(1, 2)));
      }
    }
    if (shown < k) {
      note = "The first " + shown + " of " + Words.count(k, "logical qubit") + ".";
    }
  }

  private static List<Mark> pair(LogicalBasis basis, int i, String badge) {
    return List.of(new Mark(basis.x(i), badge), new Mark(basis.z(i), badge));
  }

  /** Says whether two operators of one type pass through one check, and so would look like one. */
  private boolean meet(LogicalBasis basis) {
    if (!(code instanceof CssCode sides)) {
      return false;
    }
    for (Basis type : Basis.values()) {
      SparseMatrix checksOfQubit = sides.checks(type.other()).transpose();
      BitSet passed = new BitSet();
      for (int i = 0; i < basis.size(); i++) {
        BitSet own = new BitSet();
        for (int qubit : (type == Basis.X ? basis.x(i) : basis.z(i)).qubits()) {
          Arrays.stream(checksOfQubit.row(qubit)).forEach(own::set);
        }
        if (own.intersects(passed)) {
          return true;
        }
        passed.or(own);
      }
    }
    return false;
  }

  private static boolean hardlyOverlap(LogicalBasis basis) {
    for (IntFunction<Pauli> side : List.<IntFunction<Pauli>>of(basis::x, basis::z)) {
      BitSet used = new BitSet();
      long total = 0;
      for (int i = 0; i < basis.size(); i++) {
        Arrays.stream(side.apply(i).qubits()).forEach(used::set);
        total += side.apply(i).weight();
      }
      // Operators on one or two qubits leave no room for their numbers.
      if (used.cardinality() < (1 - MAX_OVERLAP) * total || total < 3L * basis.size()) {
        return false;
      }
    }
    return true;
  }

  /** Adds what the highlights mean to the legend. */
  void describe(Legend legend) {
    if (list.get(0).marks().isEmpty()) {
      return;
    }
    legend.newRow();
    if (css && list.get(0).effect() == null) {
      names.forEach((basis, name) -> legend.addOperator(name, PictureStyle.colour(basis)));
      legend.addDot("qubit in both", PictureStyle.Y);
    } else {
      legend
          .addDot("acts as X", PictureStyle.X)
          .addDot("acts as Y", PictureStyle.Y)
          .addDot("acts as Z", PictureStyle.Z);
    }
    if (list.stream()
        .anyMatch(panel -> panel.effect() != null && !panel.effect().syndrome().isEmpty())) {
      legend.addRing("check that fires");
    }
    legend.addNote(note);
  }
}
