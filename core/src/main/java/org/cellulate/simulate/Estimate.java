package org.cellulate.simulate;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cellulate.simulate.results.EstimateFile;
import org.cellulate.simulate.results.EstimateRow;

/** The logical error rate for each shot of one experiment at one strength. Immutable. */
public final class Estimate {
  /** How a rate was found. */
  public enum Method {
    /** By counting the shots that fail. */
    SAMPLING,
    /** By splitting from a higher noise, with importance sampling near the likeliest logicals. */
    SPLITTING,
    /** By importance sampling along the logicals of a graph. */
    PATHS,
    /** From the clusters of errors that postselected detectors miss, and then by one of those. */
    CLUSTERS,
    /** By a proof that nothing can fail. */
    EXACT;

    /** Returns the word that files and tables use. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final EstimateRow row;

  Estimate(EstimateRow row) {
    this.row = row;
  }

  /** Reads a file that {@link Estimation#file} wrote. */
  public static List<Estimate> read(Path file) {
    return EstimateFile.read(file).stream().map(Estimate::new).toList();
  }

  /** Returns the name of the code, the circuit or the model. */
  public String name() {
    return row.name();
  }

  /** Returns what {@link SampledPoint#metadata} would. */
  public Map<String, Object> metadata() {
    return row.task().fields();
  }

  /** Returns the name of the decoder, or {@code maximum-likelihood} under erasure. */
  public String decoder() {
    return row.task().decoder();
  }

  /**
   * Returns the chance that a kept shot fails, with its 95% interval. Unless this has {@link
   * #converged}, the value is NaN, and the interval is all that is known.
   */
  public Rate rate() {
    return row.rate();
  }

  /**
   * Returns, for a sequence of codes, the chance that each observable is predicted wrongly, in the
   * order of {@link SampledPoint#observableErrors}. One that too few runs met has the value NaN,
   * and only an upper limit. The list is empty for other experiments, or if the time ran out before
   * this point began.
   */
  public List<Rate> observableRates() {
    return row.observables();
  }

  /** Returns the share of shots that are discarded, by sampling, if there is postselection. */
  public Optional<Rate> discards() {
    return Optional.ofNullable(row.discards());
  }

  /** Says whether there was enough evidence to give the rate a value. */
  public boolean converged() {
    return row.converged();
  }

  /** Returns how the rate was found. */
  public Method method() {
    return row.method();
  }

  /** Returns the JSON object that {@code docs/estimates.md} describes. */
  public String toJson() {
    return EstimateFile.toJson(row);
  }

  EstimateRow row() {
    return row;
  }

  @Override
  public String toString() {
    return "%s %s: %s%s"
        .formatted(name(), metadata(), rate(), converged() ? "" : ", not converged");
  }
}
