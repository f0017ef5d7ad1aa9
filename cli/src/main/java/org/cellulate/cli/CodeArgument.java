package org.cellulate.cli;

import org.cellulate.code.SubsystemCode;
import org.cellulate.design.Design;
import org.cellulate.io.Codes;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The one CODE that most commands take first, with the options for reading it. */
final class CodeArgument {
  @Parameters(index = "0", paramLabel = "CODE", description = BaseCommand.CODE_HELP)
  private String code;

  @Mixin private ReadOptions reading;

  /** Returns the argument as it was typed. */
  String text() {
    return code;
  }

  Design<?> open() {
    return open(code);
  }

  boolean isSubsystem() {
    return Codes.isSubsystem(code);
  }

  SubsystemCode openSubsystem() {
    return reading.openSubsystem(code);
  }

  /** Opens a further CODE with the same options. */
  Design<?> open(String other) {
    return reading.open(other);
  }
}
