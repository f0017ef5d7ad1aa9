package org.cellulate.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.GateSchedule;
import org.cellulate.memory.Memory;
import org.cellulate.operate.SequenceExperiment;
import org.cellulate.simulate.Experiment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that makes a memory experiment. */
final class MemoryOptions {
  @Option(
      names = "--rounds",
      paramLabel = "R",
      description = "How many rounds (default: d, but 10 in a footprint).")
  private @Nullable Integer rounds;

  @Mixin private RoundOptions round;

  @Option(
      names = "--schedule",
      paramLabel = "FILE",
      description =
          "Your own order of a round's gates: a line for each check, such as X0: 4 - 7 5, with its"
              + " qubit in each layer.")
  private @Nullable Path scheduleFile;

  @Option(names = "--dead", paramLabel = "FILE", description = BaseCommand.DEAD_HELP)
  private @Nullable Path deadFile;

  /** The files are read once, since they may be pipes. */
  private @Nullable DeadParts dead;

  private @Nullable GateSchedule schedule;

  private Optional<GateSchedule> schedule() {
    if (schedule == null && scheduleFile != null) {
      schedule = GateSchedule.read(scheduleFile);
    }
    return Optional.ofNullable(schedule);
  }

  private Optional<DeadParts> dead() {
    if (dead == null && deadFile != null) {
      dead = DeadParts.read(deadFile);
    }
    return Optional.ofNullable(dead);
  }

  Memory applyTo(Memory memory) {
    Memory result = rounds == null ? memory : memory.rounds(rounds);
    result = round.gates().map(result::gates).orElse(result);
    result = dead().map(result::dead).orElse(result);
    result = schedule().map(result::schedule).orElse(result);
    return round.layers().map(result::layers).orElse(result);
  }

  SequenceExperiment applyTo(SequenceExperiment experiment) {
    if (rounds != null || deadFile != null) {
      throw new BadInputException(
          "%s has its own rounds and qubits, so it cannot take --rounds or --dead."
              .formatted(experiment.sequence().name()));
    }
    if (scheduleFile != null) {
      throw new BadInputException(
          "a schedule is for one code, so the stages of %s cannot take --schedule."
              .formatted(experiment.sequence().name()));
    }
    SequenceExperiment result = round.gates().map(experiment::gates).orElse(experiment);
    return round.layers().map(result::layers).orElse(result);
  }

  Experiment applyTo(Experiment experiment) {
    Experiment result = rounds == null ? experiment : experiment.rounds(rounds);
    result = round.gates().map(result::gates).orElse(result);
    result = dead().map(result::dead).orElse(result);
    result = schedule().map(result::schedule).orElse(result);
    return round.layers().map(result::layers).orElse(result);
  }
}
