package org.cellulate.memory;

import java.time.Duration;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.circuit.GateSet;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.CssForm;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.rounds.AncillaCycle;
import org.cellulate.memory.rounds.ScheduledCode;
import org.cellulate.memory.schedule.Schedule;
import org.cellulate.protocol.Cycle;
import org.cellulate.protocol.Protocol;
import org.cellulate.protocol.Stage;

/**
 * A code with what all its memories share: its parameters, logical operators and schedules. Each
 * piece is found when it is first needed.
 */
final class MemoryCode {
  /** Stim numbers qubits, and looks back through measurements, with 24 bits. */
  private static final int MOST_QUBITS = 8_000_000;

  private final Design<?> given;
  private final Design<CssCode> design;
  private final int qubits;
  private final Lazy<Parameters> parameters;
  private final ScheduledCode scheduled;

  /** Its deadline moves on by the time that the searches for schedules take. */
  private volatile Effort effort;

  MemoryCode(Design<?> given, Effort effort) {
    this.given = given;
    design = cssFormOf(given);
    this.effort = effort;
    CssCode code = design.code();
    long all = (long) code.n() + code.checks(Basis.X).rows() + code.checks(Basis.Z).rows();
    if (all > MOST_QUBITS) {
      throw new BadInputException(
          "a circuit for %s needs %s qubits, but the limit is %s. Choose a smaller code."
              .formatted(design.name(), Words.number((double) all), Words.number(MOST_QUBITS)));
    }
    qubits = (int) all;
    parameters = new Lazy<>(() -> Parameters.of(given.code(), effort()));
    scheduled = new ScheduledCode(design);
  }

  private static Design<CssCode> cssFormOf(Design<?> given) {
    if (given.code() instanceof CssCode || given.code().cssForm().isEmpty()) {
      return given.asCss();
    }
    Design<CssCode> plain = Design.of(given.name(), given.code().cssForm().get().code());
    return given.qubitCoordinates().map(plain::withQubitCoordinates).orElse(plain);
  }

  Design<?> given() {
    return given;
  }

  /** Returns a memory on the code, in its own letters. */
  Protocol protocol(Cycle cycle, Basis basis, int rounds) {
    CssForm disguise = given.code() instanceof CssCode ? null : given.code().cssForm().orElse(null);
    return new Protocol(List.of(Stage.memory(cycle, basis, rounds)), disguise);
  }

  /** Returns the CSS form, for which everything is planned. */
  Design<CssCode> design() {
    return design;
  }

  Effort effort() {
    return effort;
  }

  int qubits() {
    return qubits;
  }

  Parameters parameters() {
    return parameters.get();
  }

  synchronized AncillaCycle cycle(Layers layers, GateSet gates) {
    long begun = System.nanoTime();
    AncillaCycle cycle = scheduled.cycle(layers.limit(), gates);
    effort = effort.withDeadlineDelayed(Duration.ofNanos(System.nanoTime() - begun));
    return cycle;
  }

  AncillaCycle cycle(Schedule schedule) {
    return scheduled.cycle(schedule);
  }
}
