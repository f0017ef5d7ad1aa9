package org.cellulate.decode;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.cellulate.BadInputException;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.decode.shots.BatchDecoder;
import org.cellulate.decode.shots.PredictionWriter;
import org.cellulate.decode.shots.ShotFormat;
import org.cellulate.decode.shots.ShotReader;
import org.cellulate.decode.shots.ShotShape;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file of shots, in memory that does not grow with its length. Immutable: each setter
 * returns a copy.
 *
 * <pre>{@code
 * ShotDecoding.of(decoder, ShotFile.of(Path.of("events.b8"))).write(Path.of("predictions.01"));
 * }</pre>
 *
 * <p>A windowed decoder takes a long shot as it is read. Weights, gaps and postselection need its
 * {@link Decoder#whole} form, and are refused if that cannot fit.
 *
 * <p>Predictions are written in any format of {@link ShotFile}, or as {@code json}.
 */
public final class ShotDecoding {
  private static final String JSON = "json";

  private final Decoder decoder;
  private final ShotFile events;
  private final boolean appended;
  private final @Nullable ShotFile observables;
  private final @Nullable Path weights;
  private final @Nullable Path gaps;
  private final ShotFilter filter;
  private final @Nullable Path discards;
  private final int threads;

  private ShotDecoding(
      Decoder decoder,
      ShotFile events,
      boolean appended,
      @Nullable ShotFile observables,
      @Nullable Path weights,
      @Nullable Path gaps,
      ShotFilter filter,
      @Nullable Path discards,
      int threads) {
    this.filter = filter;
    this.discards = discards;
    this.decoder = decoder;
    this.events = events;
    this.appended = appended;
    this.observables = observables;
    this.weights = weights;
    this.gaps = gaps;
    this.threads = threads;
  }

  /** Returns the decoding of some detection events, on every core. */
  public static ShotDecoding of(Decoder decoder, ShotFile events) {
    if (decoder.model().detectors() == 0) {
      throw new BadInputException(
          decoder.model().name() + " has no detectors, so there is nothing to decode.");
    }
    int cores = Runtime.getRuntime().availableProcessors();
    return new ShotDecoding(decoder, events, false, null, null, null, ShotFilter.NONE, null, cores);
  }

  /** Says whether each shot ends with its true observables, against which errors are counted. */
  public ShotDecoding withAppendedObservables(boolean appended) {
    return new ShotDecoding(
        decoder, events, appended, observables, weights, gaps, filter, discards, threads);
  }

  /** Counts errors against the true observables in a file of their own. */
  public ShotDecoding withObservables(ShotFile observables) {
    if (decoder.model().observables() == 0) {
      throw new BadInputException(
          "%s has no observables, so leave out %s.".formatted(decoder.model().name(), observables));
    }
    return new ShotDecoding(
        decoder, events, appended, observables, weights, gaps, filter, discards, threads);
  }

  /** Writes the weight of each shot's correction to a file, one to a line. */
  public ShotDecoding withWeights(Path weights) {
    return new ShotDecoding(
        decoder.whole(), events, appended, observables, weights, gaps, filter, discards, threads);
  }

  /**
   * Writes a line for each shot to a file, with each observable's gap and spaces between. {@link
   * DecodedShots#gapKinds} says which are only bounds or estimates.
   *
   * @throws BadInputException if the decoder gives no gaps
   */
  public ShotDecoding withGaps(Path gaps) {
    if (decoder.gapKinds().isEmpty()) {
      throw new BadInputException(decoder.model().name() + " has no observables, so no gaps.");
    }
    return new ShotDecoding(
        decoder.whole(), events, appended, observables, weights, gaps, filter, discards, threads);
  }

  /**
   * Leaves some shots out of the count of errors. They are still decoded, so that each file keeps a
   * row for every shot.
   */
  public ShotDecoding withPostselection(Postselection postselection) {
    if (postselection.minGap() > 0) {
      List<GapKind> unused = decoder.gapKinds();
    }
    Decoder used = postselection.isNone() ? decoder : decoder.whole();
    ShotFilter filter = ShotFilter.of(postselection, decoder.model());
    return new ShotDecoding(
        used, events, appended, observables, weights, gaps, filter, discards, threads);
  }

  /** Writes a line for each shot to a file: 1 if it is discarded, and otherwise 0. */
  public ShotDecoding withDiscards(Path discards) {
    return new ShotDecoding(
        decoder, events, appended, observables, weights, gaps, filter, discards, threads);
  }

  /** Sets the number of threads, which does not change the result. */
  public ShotDecoding withThreads(int threads) {
    return new ShotDecoding(
        decoder,
        events,
        appended,
        observables,
        weights,
        gaps,
        filter,
        discards,
        Workers.requireThreads(threads));
  }

  /** Writes the predictions in the format that the file's extension names, or else {@code 01}. */
  public DecodedShots write(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return write(file, name.endsWith("." + JSON) ? JSON : ShotFormat.ofFile(name).toString());
  }

  /** Writes the predictions to a file, whole or not at all. */
  public DecodedShots write(Path file, String format) {
    AtomicFile.requireApart(
        "the predictions", file, events.file(), observablesFile(), weights, gaps, discards);
    List<DecodedShots> result = new ArrayList<>();
    AtomicFile.write(file, out -> result.add(write(out, format)));
    return result.get(0);
  }

  /** Writes the predictions as they come, to a stream that stays open. */
  public DecodedShots write(OutputStream out, String format) throws IOException {
    ErrorModel model = decoder.model();
    ShotFormat writes = format.equalsIgnoreCase(JSON) ? null : ShotFormat.named(format);
    if (weights != null) {
      AtomicFile.requireApart("the weights", weights, events.file(), observablesFile());
    }
    if (gaps != null) {
      AtomicFile.requireApart("the gaps", gaps, events.file(), observablesFile(), weights);
    }
    if (discards != null) {
      AtomicFile.requireApart(
          "the discards", discards, events.file(), observablesFile(), weights, gaps);
    }
    ShotShape shape = new ShotShape(model.detectors(), model.observables(), appended);
    try (InputStream eventBytes = events.open();
        InputStream flipBytes =
            observables == null ? InputStream.nullInputStream() : observables.open()) {
      ShotReader fired = events.reader(eventBytes, shape);
      ShotReader truths =
          observables == null ? null : observables.reader(flipBytes, shape.observablesAlone());
      BatchDecoder batches =
          new BatchDecoder(decoder.compiled(), fired, truths, threads, gaps != null, filter);
      PredictionWriter output = new PredictionWriter(out, writes, model.observables());
      return writing(
          weights,
          weightsFile ->
              writing(
                  gaps,
                  gapsFile ->
                      writing(
                          discards,
                          discardsFile ->
                              finish(
                                  batches.run(output, weightsFile, gapsFile, discardsFile),
                                  shape,
                                  output))));
    }
  }

  private interface Work {
    DecodedShots run(@Nullable Writer file) throws IOException;
  }

  /** Does some work that writes a file whole or not at all, if there is one to write. */
  private static DecodedShots writing(@Nullable Path file, Work work) throws IOException {
    if (file == null) {
      return work.run(null);
    }
    List<DecodedShots> result = new ArrayList<>();
    AtomicFile.writeText(file, text -> result.add(work.run(text)));
    return result.get(0);
  }

  private DecodedShots finish(BatchDecoder.Counts counts, ShotShape shape, PredictionWriter output)
      throws IOException {
    boolean expectsFlips =
        observables == null && appended && shape.observables() > 0 && counts.shots() > 0;
    boolean mayLackObservables =
        expectsFlips && counts.flipped() == 0 && shape.hidesMissingObservables(events.format());
    List<GapKind> kinds = gaps == null ? List.of() : decoder.gapKinds();
    DecodedShots decoded =
        new DecodedShots(
            counts.shots(),
            counts.errors(),
            filter.equals(ShotFilter.NONE)
                ? OptionalLong.empty()
                : OptionalLong.of(counts.discards()),
            mayLackObservables,
            kinds);
    output.finish(decoded.toJson());
    return decoded;
  }

  private @Nullable Path observablesFile() {
    return observables == null ? null : observables.file();
  }
}
