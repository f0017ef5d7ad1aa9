package org.cellulate.cli;

import java.io.PrintWriter;
import java.util.OptionalInt;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.Footprint;
import org.cellulate.simulate.FootprintReport;
import org.cellulate.simulate.SmallestPatch;
import org.jspecify.annotations.Nullable;

/** Footprints for people. */
final class FootprintTable {
  private FootprintTable() {}

  static void print(FootprintReport report, @Nullable Double target, PrintWriter out) {
    Table table =
        new Table(
            "code",
            "k",
            "qubits",
            "for each",
            "circuit d",
            "rate",
            "95% interval",
            "saving",
            "95% interval",
            target == null ? "" : "reaches " + Table.scientific(target));
    for (Footprint design : report.designs()) {
      OptionalInt distance = design.circuitDistance();
      table.row(
          design.name(),
          design.k(),
          design.physicalQubits(),
          Table.decimal(design.qubitsPerLogical(), 1),
          distance.isPresent() ? distance.getAsInt() : "not proved",
          design.converged() ? Table.scientific(design.rate().value()) : "-",
          Table.interval(design.rate()),
          design.saving().map(saving -> Table.decimal(saving.value(), 2)).orElse("-"),
          design
              .saving()
              .map(
                  saving ->
                      Table.decimal(saving.low(), 2) + " to " + Table.decimal(saving.high(), 2))
              .orElse(design.isAboveThreshold() ? "above threshold" : "not converged"),
          target == null
              ? ""
              : design.reachesTarget().map(reaches -> reaches ? "yes" : "no").orElse("undecided"));
    }
    table.print(out);
    out.println("Rates are for each logical qubit and round, under " + report.conditions() + ".");
    if (target != null) {
      if (report.designs().stream().noneMatch(design -> design.reachesTarget().orElse(true))) {
        out.println("None of these designs reaches the target.");
      }
      out.println(
          report
              .smallestPatch()
              .map(FootprintTable::describe)
              .orElse(
                  report.arePatchesAboveThreshold()
                      ? "No patch is known to reach it: the noise is above threshold, or too strong for so many rounds."
                      : "Time ran out before a patch was found to reach it. Allow more with --seconds."));
    }
  }

  private static String describe(SmallestPatch patch) {
    String name =
        "rotated:%s, of %s qubits"
            .formatted(patch.distance(), Words.number((double) patch.physicalQubits()));
    return patch
        .rate()
        .map(
            rate ->
                "The smallest patch that reaches it is %s%s, with a rate of %s."
                    .formatted(patch.settled() ? "" : "probably ", name, Table.interval(rate)))
        .orElse("No patch that was measured reaches it. Extrapolation suggests " + name + ".");
  }
}
