package org.cellulate.studio;

import java.time.Duration;
import java.util.function.Supplier;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/** What the studio refuses, so that no page can exhaust the machine. docs/studio.md lists these. */
final class StudioLimits {
  static final int QUBITS = 200_000;
  static final int DIE_QUBITS = 10_000;
  static final int STEPS = 200;
  static final int FILES = 4;
  static final int UPLOAD_BYTES = 32 << 20;
  static final int REQUEST_BYTES = 4 << 20;
  static final int REQUESTS_AT_ONCE = 32;
  static final Duration ANSWER_TIME = Duration.ofMinutes(1);
  static final int JOBS = 4;
  static final Duration JOB_TIME = Duration.ofMinutes(10);

  /** One core is left for the page and its other requests. */
  static final int JOB_THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);

  /** The most cells along a side of a die that is drawn afresh. */
  static final int DIE_SIDE = 200;

  private StudioLimits() {}

  /** Builds a design, and refuses one that has too many qubits. */
  static Design<?> build(Supplier<Design<?>> builder) {
    return requireAtMost(QUBITS, "", Limits.within(QUBITS, builder));
  }

  static Design<?> requireSmallDie(Design<?> design) {
    return requireAtMost(DIE_QUBITS, " for dead parts", design);
  }

  private static Design<?> requireAtMost(int qubits, String purpose, Design<?> design) {
    if (design.code().n() > qubits) {
      throw new BadInputException(
          "this design has %s qubits, but the studio's limit%s is %s. The command line takes larger ones."
              .formatted(Words.number(design.code().n()), purpose, Words.number(qubits)));
    }
    return design;
  }
}
