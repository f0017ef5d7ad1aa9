package org.cellulate.distance;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.distance.bounds.CertificateParts;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Json;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/**
 * A proof of a lower bound on an error model's distance, which another program can check with no
 * search. {@code docs/certificates.md} has the format, and why it is a proof. Immutable.
 */
public final class DistanceCertificate {
  private static final int VERSION = 1;

  private final int bound;
  private final Map<String, @Nullable Object> json;

  private DistanceCertificate(int bound, Map<String, @Nullable Object> json) {
    this.bound = bound;
    this.json = json;
  }

  /**
   * Proves that fewer than {@code bound} errors cannot flip an observable unseen. Gives nothing if
   * that is false, or if only an exhaustive search can show it. A long loop is unrolled.
   *
   * @throws BadInputException if the bound is not positive, or the unrolled model cannot fit
   */
  public static Optional<DistanceCertificate> find(ErrorModel model, int bound) {
    if (bound < 1) {
      throw new BadInputException("a certificate needs a bound of 1 or more, not " + bound + ".");
    }
    return CertificateParts.of(model.unrolled(), bound)
        .map(
            parts ->
                Json.object(
                    "format", "cellulate-distance-certificate",
                    "version", VERSION,
                    "bound", bound,
                    "parts", parts))
        .map(json -> new DistanceCertificate(bound, json));
  }

  /**
   * Returns the certificate of a lower bound that a search has reported, where 0 stands for a model
   * with no distance.
   *
   * @throws BadInputException with the reason, if there is none
   */
  public static DistanceCertificate of(ErrorModel model, int lower) {
    if (lower == 0) {
      throw new BadInputException(
          "there is no certificate, since no distance was found for " + model.name() + ".");
    }
    return find(model, lower)
        .orElseThrow(
            () ->
                new BadInputException(
                    ("there is no short certificate of the bound %s for %s. Its errors do not reduce"
                            + " to a graph of that distance, so a proof needs an exhaustive search.")
                        .formatted(lower, model.name())));
  }

  /** Returns the number of errors that every unseen flip is proved to need. */
  public int bound() {
    return bound;
  }

  /** Returns the text of the certificate. */
  public String toJson() {
    return Json.toText(json);
  }

  /** Writes {@link #toJson} to a file. */
  public void write(Path file) {
    AtomicFile.writeText(
        file,
        out -> {
          Json.write(json, out);
          out.write('\n');
        });
  }
}
