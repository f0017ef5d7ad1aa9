package org.cellulate.cli;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.SubsystemCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Words;
import org.cellulate.surface.Surface;
import org.cellulate.surface.Topology;

/** The {@code params} object as text for people. */
final class ParamsText {
  private static final int LONGEST_WITNESS = 72;
  private static final int MOST_STABILIZERS = 12;

  private ParamsText() {}

  static void print(Design<?> design, Parameters found, PrintWriter out) {
    out.println(found + "  " + design.name());
    Table table = new Table();
    boolean disguised = !(design.code() instanceof CssCode) && design.code().cssForm().isPresent();
    if (disguised) {
      found.distance().ifPresent(distance -> describe("d", distance, table));
      table.row("CSS form", "by a Clifford gate on each qubit");
    }
    describe(found, table);
    table.row("checks", "weight " + design.code().maxCheckWeight() + " at most");
    design.surface().ifPresent(surface -> describe(surface, table));
    table.print(out);
  }

  static void print(String name, SubsystemCode code, Parameters found, PrintWriter out) {
    out.println(found + "  " + name);
    Table table = new Table();
    table.row("gauge", Words.count(code.gaugeQubits(), "gauge qubit") + "; logicals are dressed");
    describe(found, table);
    List<Pauli> stabilizers = code.stabilizers();
    table.row("stabilizers", (code.n() - code.k() - code.gaugeQubits()) + " independent");
    for (int i = 0; i < Math.min(stabilizers.size(), MOST_STABILIZERS); i++) {
      table.row("  " + i, shorten(stabilizers.get(i).toString(), '*'));
    }
    if (stabilizers.size() > MOST_STABILIZERS) {
      table.row("  ...", "(--json has all)");
    }
    table.print(out);
  }

  private static void describe(Parameters found, Table table) {
    distances(found).forEach((name, distance) -> describe(name, distance, table));
    table.row("rate", Table.decimal(found.rate(), 4) + " (k/n)");
    found
        .packing()
        .ifPresent(packing -> table.row("packing", Table.decimal(packing, 3) + " (kd^2/n)"));
  }

  /** Returns by name the distances that have their own witness: dX and dZ, or else d. */
  static Map<String, Distance> distances(Parameters found) {
    Map<String, Distance> named = new LinkedHashMap<>();
    for (Basis basis : Basis.values()) {
      found.distance(basis).ifPresent(distance -> named.put("d" + basis, distance));
    }
    if (named.isEmpty()) {
      found.distance().ifPresent(distance -> named.put("d", distance));
    }
    return named;
  }

  private static void describe(String name, Distance distance, Table table) {
    String bounds =
        distance.exact().isPresent()
            ? distance.toString()
            : "at least " + distance.lower() + ", at most " + distance.upper();
    table.row(name, bounds + distance.count().map(ParamsText::count).orElse(""));
    table.row("  witness", shorten(distance.witness().toString(), '*'));
  }

  private static String count(BigInteger count) {
    return String.format(Locale.ROOT, " (%,d of that weight)", count);
  }

  /** Cuts a long list at a separator. */
  private static String shorten(String witness, char separator) {
    return witness.length() <= LONGEST_WITNESS
        ? witness
        : witness.substring(0, witness.lastIndexOf(separator, LONGEST_WITNESS - 20) + 1)
            + "... (--json has all)";
  }

  private static void describe(Surface surface, Table table) {
    Topology topology = Topology.of(surface);
    StringJoiner shape = new StringJoiner(", ");
    shape.add(
        topology.isOrientable()
            ? "orientable, genus " + topology.genus()
            : "non-orientable, " + Words.count(topology.genus(), "crosscap"));
    shape.add(Words.count(topology.holes(), "hole"));
    if (topology.openPaths() > 0) {
      shape.add(Words.count(topology.openPaths(), "open path"));
    }
    if (topology.components() != 1) {
      shape.add(Words.count(topology.components(), "component"));
    }
    table.row("surface", shape);
    table.row(
        "cells",
        String.format(
            Locale.ROOT,
            "V - E + F = %d - %d + %d = %d",
            surface.vertices(),
            surface.edges(),
            surface.faces(),
            topology.euler()));
  }
}
