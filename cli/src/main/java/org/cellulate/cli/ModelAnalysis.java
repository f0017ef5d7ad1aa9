package org.cellulate.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.distance.Claim;
import org.cellulate.distance.ModelDistance;
import org.cellulate.distance.ModelReport;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Finds and prints the true distance of a model, for {@code analyze} and {@code params}.
 *
 * @param symptomsAlone whether the JSON's witness is a list of texts
 */
record ModelAnalysis(
    BaseCommand command, EffortOptions effort, boolean json, boolean symptomsAlone) {
  static @Nullable Claim claim(@Nullable String text) {
    Claim claim = text == null ? null : Claim.parse(text);
    if (claim != null && claim.n() != null) {
      throw new BadInputException(
          "an error model has no n or k. Claim its distance alone, as in --expect 5.");
    }
    return claim;
  }

  /** Prints the model's sizes alone. */
  int describe(ErrorModel model) {
    print(model, ModelReport.of(model), OptionalLong.empty());
    return Main.DONE;
  }

  /**
   * The {@code circuit} is the model's, if it has one.
   *
   * @param save takes the report once it is printed
   */
  int run(
      ErrorModel model,
      @Nullable Circuit circuit,
      @Nullable Claim claim,
      boolean counts,
      Consumer<ModelReport> save) {
    OptionalLong missing = circuit == null ? OptionalLong.empty() : circuit.missingDetectors();
    ModelDistance found =
        effort.with(it -> ModelDistance.of(model, EffortOptions.aimed(it, counts, claim)));
    ModelReport report = ModelReport.of(model, found).withMissingDetectors(missing);
    print(model, report, missing);
    save.accept(report);
    if (claim != null) {
      return command.conclude(
          found.exists() ? claim.judge(found.lower(), found.upper()) : claim.judgeNone());
    }
    if (found.exists()) {
      command.noteTimeOut(found.exact().isEmpty(), counts && found.count().isEmpty());
    }
    return Main.DONE;
  }

  private void print(ErrorModel model, ModelReport report, OptionalLong missing) {
    report.warnings().forEach(command::warn);
    PrintWriter out = command.out();
    if (json) {
      out.println(symptomsAlone ? report.toJsonWithSymptoms() : report.toJson());
    } else {
      out.println(report + "  " + model.name());
      Table table = new Table().row("model", sizes(model));
      Optional<ModelDistance> distance = report.distance().filter(ModelDistance::exists);
      distance.ifPresent(found -> addDistances(found, table));
      if (missing.orElse(0) > 0) {
        table.row(
            "missing detectors",
            Words.number((double) missing.getAsLong())
                + ", each of which may make the distance look too low. See cellulate annotate.");
      }
      table.print(out);
      distance.ifPresent(found -> printWitness(model, found));
    }
    out.flush();
  }

  private static String sizes(ErrorModel model) {
    return String.join(
        ", ",
        Words.count(model.detectors(), "detector"),
        Words.count(model.observables(), "observable"),
        Words.count(model.unrolledErrors(), "error"));
  }

  private static void addDistances(ModelDistance found, Table table) {
    OptionalInt graphlike = found.graphlike();
    table.row(
        "graphlike distance",
        graphlike.isPresent()
            ? Integer.toString(graphlike.getAsInt())
            : "none: errors of at most two detectors make no logical");
    found
        .count()
        .ifPresent(count -> table.row("of that weight", String.format(Locale.ROOT, "%,d", count)));
  }

  private void printWitness(ErrorModel model, ModelDistance found) {
    command.out().println();
    String heralds = model.hasHeralds() ? " but their heralds" : "";
    command.out().println("These errors flip an observable and no detector" + heralds + ":");
    boolean ofCircuit = model.origin(found.witness()[0]).flatMap(Origin::error).isPresent();
    Table table =
        ofCircuit
            ? new Table("line", "tick", "error", "from", "flips")
            : new Table("line", "flips");
    for (int error : found.witness()) {
      Origin origin = model.origin(error).orElseThrow();
      if (ofCircuit) {
        String from = origin.operation() + (origin.flipsResult() ? ", as a wrong result" : "");
        table.row(
            origin.line(),
            origin.tick().orElseThrow(),
            origin.error().orElseThrow(),
            from,
            model.symptom(error));
      } else {
        table.row(origin.line(), model.symptom(error));
      }
    }
    table.print(command.out());
  }
}
