package org.cellulate.simulate.experiment;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/** A code under a named noise. Its metadata has n, k and, if that is proved, d. */
public abstract class CodeSource extends ModelSource {
  final Design<?> design;
  final StabilizerCode code;
  final String noise;

  /** The rounds that were asked for, or 0. */
  final int chosenRounds;

  private @Nullable Distance distance;

  CodeSource(Design<?> design, String noise, int chosenRounds) {
    this.design = design;
    this.noise = noise;
    this.chosenRounds = chosenRounds;
    code = design.code();
  }

  /** Returns a code under the noise that a user has named, or refuses the name. */
  public static CodeSource of(Design<?> design, String noise) {
    String word = noise.strip().toLowerCase(Locale.ROOT);
    if (NoiseModel.names().contains(word)) {
      return new MemorySource(design, word);
    }
    if (word.equals(ErasureSource.NOISE)) {
      return new ErasureSource(design);
    }
    return BareCodeSource.named(design, word).orElseThrow(() -> unknownNoise(noise));
  }

  /** Returns the names of the noises that need no circuit. */
  public static List<String> bareNoises() {
    return Stream.concat(Stream.of(ErasureSource.NOISE), BareCodeSource.noises()).toList();
  }

  private static BadInputException unknownNoise(String noise) {
    List<String> all = Stream.concat(bareNoises().stream(), NoiseModel.names().stream()).toList();
    List<String> words = all.stream().map(name -> name.replaceFirst(":.*", "")).toList();
    return new BadInputException(
        "there is no noise %s.%s The kinds are %s."
            .formatted(
                Words.quote(noise),
                Words.suggestion(noise.strip().toLowerCase(Locale.ROOT), words),
                Words.list(all, "and")));
  }

  /** Returns a copy with so many rounds, if the noise has rounds. */
  public CodeSource withRounds(int rounds) {
    throw new BadInputException(
        noise + " noise has no rounds. They are for phenomenological and circuit noise.");
  }

  @Override
  public final String name() {
    return design.name();
  }

  public final String noise() {
    return noise;
  }

  /** Returns the rounds of a noise that has them: by default d, or its upper bound. */
  public final int rounds() {
    return chosenRounds > 0 ? chosenRounds : distance(Progress.NONE).upper();
  }

  private synchronized Distance distance(Progress progress) {
    if (distance == null) {
      Effort effort = Effort.standard().withThreads(1).withProgress(progress);
      distance = Parameters.of(code, effort).distance().orElseThrow();
    }
    return distance;
  }

  @Override
  void prepare(@Nullable DecoderKind chosen, Progress progress) {
    if (code.k() == 0) {
      throw new BadInputException(
          name() + " has no logical qubit (k = 0), so nothing can fail. Choose another code.");
    }
    if (chosen != null && !chosen.equals(Decoders.bpOsd()) && !isMatchable()) {
      throw new BadInputException(
          ("%s is not graphlike, so the %s decoder cannot take it: a flip of one qubit can fire"
                  + " three checks or more. Use bp-osd.")
              .formatted(name(), chosen));
    }
    Distance unused = distance(progress);
  }

  /** Windows hold no more rounds than a model that is too short for them. */
  @Override
  public final double faultsHeld() {
    return faults()
        * ErrorModel.MOST_UNROLLED_PASSES
        / Math.max(ErrorModel.MOST_UNROLLED_PASSES, chosenRounds);
  }

  /** Refuses a model with rounds that has too many {@code faults}. */
  final void requireSize(double faults) {
    if (faults > Limits.MAX_QUBITS) {
      throw new BadInputException(
          "%s over %s holds about %s faults, but the limit is %s. Choose fewer rounds, or a smaller code."
              .formatted(
                  name(),
                  Words.count(rounds(), "round"),
                  Words.number(faults),
                  Words.number(Limits.MAX_QUBITS)));
    }
  }

  /** Returns the types of flip that the errors of an error model are made of. */
  List<Basis> flips() {
    return List.of(Basis.values());
  }

  /** Says whether each of the {@link #flips} of a qubit fires at most two checks. */
  private boolean isMatchable() {
    if (flips().isEmpty() || code.cssForm().filter(form -> form.code().isGraphlike()).isPresent()) {
      return true;
    }
    List<Pauli> checks = code.checks();
    for (Basis flip : flips()) {
      int[] fired = new int[code.n()];
      for (Pauli check : checks) {
        for (int qubit : check.part(flip.other())) {
          if (++fired[qubit] > 2) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Matching takes a Y for two errors, which only the two graphs of a CSS form can afford. */
  final boolean hasTwoGraphs() {
    return code.cssForm().isPresent() && isMatchable();
  }

  @Override
  Map<String, Object> metadata(double p) {
    Map<String, Object> fields =
        new TreeMap<>(Map.of("code", name(), "n", code.n(), "k", code.k(), "noise", noise, "p", p));
    distance(Progress.NONE).exact().ifPresent(d -> fields.put("d", d));
    return fields;
  }

  /** Leaves out d, since whether that is proved can depend on the machine. */
  @Override
  final String label() {
    Map<String, Object> fields = metadata(0);
    fields.remove("d");
    return Json.toText(fields);
  }
}
