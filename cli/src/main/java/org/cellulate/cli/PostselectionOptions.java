package org.cellulate.cli;

import org.cellulate.BadInputException;
import org.cellulate.decode.Postselection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which shots are discarded. */
final class PostselectionOptions {
  @Option(
      names = "--postselect",
      paramLabel = "DETECTORS",
      description =
          "Discard a shot if one of these fires: all, a list such as D0,D5, or marked, which is a"
              + " fourth coordinate that is not zero.")
  private @Nullable String detectors;

  @Option(
      names = "--postselect_detectors_with_non_zero_4th_coord",
      hidden = true,
      description = "sinter's flag for --postselect marked.")
  private boolean marked;

  @Option(
      names = "--min-gap",
      paramLabel = "G",
      description = "Discard a shot if an observable's gap, as a natural logarithm, is below this.")
  private double minGap;

  Postselection postselection() {
    if (marked && detectors != null) {
      throw new BadInputException("give --postselect or sinter's flag for it, but not both.");
    }
    Postselection byGap = Postselection.none().withMinGap(minGap);
    return marked
        ? byGap.withDetectors("marked")
        : detectors == null ? byGap : byGap.withDetectors(detectors);
  }
}
