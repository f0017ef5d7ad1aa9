package org.cellulate.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.cellulate.distance.DistanceCertificate;
import org.cellulate.internal.support.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that can save the proof of a circuit's distance. */
final class CertificateOption {
  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description =
          "Write a proof of the lower bound (.json) that another program can check. It is refused"
              + " if only an exhaustive search proves the bound.")
  private @Nullable Path file;

  boolean isGiven() {
    return file != null;
  }

  /** Refuses a bad file now, before any search. */
  void requireUsable() {
    if (file != null) {
      AtomicFile.requireWritable(file);
    }
  }

  void save(Supplier<DistanceCertificate> certificate) {
    if (file != null) {
      certificate.get().write(file);
    }
  }
}
