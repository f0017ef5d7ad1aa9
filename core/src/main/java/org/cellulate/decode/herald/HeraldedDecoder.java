package org.cellulate.decode.herald;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.engine.SumsModTwo;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;

/** Turns a shot's heralds into probabilities of its own, and decodes its other detectors. */
final class HeraldedDecoder implements ShotDecoder {
  private final HeraldedModel compiled;
  private final ErrorModel model;
  private final ShotDecoder unheralded;

  /** What decoded the last shot: {@link #unheralded}, with that shot's probabilities. */
  private ShotDecoder decoder;

  private final IntList firedHeralds = new IntList();
  private final boolean[] isFired;

  /** For each channel, whether this shot's heralds have been read. It may have several. */
  private final boolean[] isRead;

  /** The cases that the heralds say to presume. */
  private final IntList presumed = new IntList();

  /** What the heralds and the presumed cases leave of the shot, and room to hand that on. */
  private final IntList others = new IntList();

  private final int[] syndrome;

  /** The first {@link #listedCount} are the errors with probabilities of their own in this shot. */
  private final int[] listed;

  private final double[] probabilities;
  private int listedCount;

  /** For each error that is listed, where. Any other entry is stale. */
  private final int[] placeOf;

  /** How many of those listed, from the first, have a probability from the caller, which stands. */
  private int givenCount;

  // These are kept so that a shot allocates nothing.
  private final double[] scratch;
  private final IntPredicate hasFired;
  private final HeraldPosteriors.Receiver receiver = this::list;

  HeraldedDecoder(HeraldedModel compiled) {
    this.compiled = compiled;
    model = compiled.model;
    unheralded = compiled.unheralded.newDecoder();
    decoder = unheralded;
    isFired = new boolean[model.detectors()];
    hasFired = herald -> isFired[herald];
    isRead = new boolean[model.errors()];
    syndrome = new int[model.detectors()];
    listed = new int[compiled.posteriors.differences.errors()];
    probabilities = new double[listed.length];
    placeOf = new int[listed.length];
    scratch = compiled.posteriors.newScratch();
  }

  /** A probability that the caller gives takes the place of what the heralds imply. */
  @Override
  public ShotDecoder withProbabilities(int[] errors, double[] given, int count) {
    listedCount = 0;
    givenCount = 0;
    for (int i = 0; i < count; i++) {
      list(errors[i], given[i]);
    }
    givenCount = count;
    return this;
  }

  @Override
  public boolean tryDecode(int[] fired, int count) {
    takeHeralds(fired, count);
    listedCount = givenCount;
    presumed.clear();
    for (int i = 0; i < firedHeralds.size(); i++) {
      int channel = compiled.heralds.channelOf(firedHeralds.get(i));
      if (!isRead[channel]) {
        isRead[channel] = true;
        int likeliest = compiled.posteriors.write(channel, hasFired, scratch, receiver);
        if (likeliest != HeraldPosteriors.NOTHING) {
          presumed.add(likeliest);
        }
      }
    }
    givenCount = 0;
    SumsModTwo.addRows(compiled.unread.errorDetectors(), presumed, others);
    others.cancelPairs(0);
    for (int i = 0; i < others.size(); i++) {
      syndrome[i] = others.get(i);
    }
    decoder = unheralded.withProbabilities(listed, probabilities, listedCount);
    return decoder.tryDecode(syndrome, others.size());
  }

  /** Parts a shot into its heralds and {@link #others}. */
  private void takeHeralds(int[] fired, int count) {
    others.clear();
    while (!firedHeralds.isEmpty()) {
      int herald = firedHeralds.removeLast();
      isFired[herald] = false;
      isRead[compiled.heralds.channelOf(herald)] = false;
    }
    for (int i = 0; i < count; i++) {
      if (compiled.heralds.contains(fired[i])) {
        firedHeralds.add(fired[i]);
        isFired[fired[i]] = true;
      } else {
        others.add(fired[i]);
      }
    }
  }

  private void list(int error, double probability) {
    boolean isGiven = placeOf[error] < givenCount && listed[placeOf[error]] == error;
    if (!isGiven) {
      placeOf[error] = listedCount;
      listed[listedCount] = error;
      probabilities[listedCount++] = probability;
    }
  }

  @Override
  public long low() {
    return decoder.low() ^ SumsModTwo.low(compiled.signatures, presumed);
  }

  @Override
  public long high() {
    return decoder.high() ^ SumsModTwo.high(compiled.signatures, presumed);
  }

  @Override
  public void addObservables(IntList flipped) {
    decoder.addObservables(flipped);
    SumsModTwo.addRows(model.errorObservables(), presumed, flipped);
  }

  @Override
  public double weight() {
    return decoder.weight();
  }

  @Override
  public void gaps(double[] gaps) {
    decoder.gaps(gaps);
  }

  @Override
  public Optional<int[]> edges() {
    return decoder
        .edges()
        .map(ends -> IntStream.concat(IntStream.of(ends), presumedEdges()).toArray());
  }

  /** A presumed part that is no edge is given as an edge to the boundary from each detector. */
  private IntStream presumedEdges() {
    ErrorModel unread = compiled.unread;
    return IntStream.of(presumed.toArray())
        .flatMap(error -> IntStream.range(unread.partStart(error), unread.partEnd(error)))
        .mapToObj(unread.partDetectors()::row)
        .flatMapToInt(
            ends ->
                ends.length == 2
                    ? IntStream.of(ends)
                    : IntStream.of(ends).flatMap(end -> IntStream.of(end, -1)));
  }

  @Override
  public Optional<int[]> errors() {
    return decoder.errors().map(this::asCases).flatMap(this::withHeralds);
  }

  private int[] asCases(int[] correction) {
    IntStream cases =
        IntStream.of(correction)
            .flatMap(error -> IntStream.of(compiled.posteriors.differences.casesOf(error)));
    return IntList.sum(cases.toArray(), presumed.toArray());
  }

  /** Adds harmless errors that fire the heralds which the correction leaves, if there are any. */
  private Optional<int[]> withHeralds(int[] correction) {
    int[] all = correction;
    SparseMatrix rows = model.errorDetectors();
    IntList left = new IntList();
    left.addAll(firedHeralds);
    IntStream.of(correction)
        .flatMap(error -> Arrays.stream(rows.row(error)))
        .filter(compiled.heralds::contains)
        .forEach(left::add);
    int[] unexplained = IntList.sum(left.toArray());
    for (int error : compiled.posteriors.harmless.stream().toArray()) {
      int[] rest = IntList.sum(unexplained, rows.row(error));
      if (model.probability(error) > 0 && rest.length < unexplained.length) {
        unexplained = rest;
        all = IntList.sum(all, new int[] {error});
      }
    }
    return unexplained.length == 0 ? Optional.of(all) : Optional.empty();
  }
}
