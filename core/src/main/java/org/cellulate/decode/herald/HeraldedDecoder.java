package org.cellulate.decode.herald;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;

/** Turns a shot's heralds into probabilities of its own, and decodes its other detectors. */
final class HeraldedDecoder implements ShotDecoder {
  private final HeraldedModel compiled;
  private final ErrorModel model;
  private final ShotDecoder decoder;

  private final IntList firedHeralds = new IntList();
  private final boolean[] isFired;

  /** The cases that the heralds say to presume. The decoder sees what they leave of the shot. */
  private final IntList presumed = new IntList();

  private final IntList others = new IntList();

  /** The errors with probabilities of their own in this shot, and those by the error's number. */
  private final IntList listed = new IntList();

  private final boolean[] isListed;
  private final double[] implied;

  HeraldedDecoder(HeraldedModel compiled) {
    this.compiled = compiled;
    model = compiled.model;
    decoder = compiled.unheralded.newDecoder();
    isFired = new boolean[model.detectors()];

    isListed = new boolean[compiled.posteriors.differences.errors()];
    implied = new double[isListed.length];
  }

  @Override
  public boolean tryDecode(int[] fired, int count) {
    return tryDecode(fired, count, new int[0], new double[0]);
  }

  /** A probability that the caller gives takes the place of what the heralds imply. */
  @Override
  public boolean tryDecode(int[] fired, int count, int[] errors, double[] probabilities) {
    takeHeralds(fired, count);
    presumed.clear();
    for (int channel :
        IntStream.of(firedHeralds.toArray())
            .map(compiled.heralds::channelOf)
            .distinct()
            .toArray()) {
      int likeliest = compiled.posteriors.write(channel, herald -> isFired[herald], this::list);
      if (likeliest != Posteriors.NOTHING) {
        presumed.add(likeliest);
        Arrays.stream(compiled.unread.errorDetectors().row(likeliest)).forEach(others::add);
      }
    }
    others.cancelPairs(0);
    for (int i = 0; i < errors.length; i++) {
      list(errors[i], probabilities[i]);
    }
    int[] own = listed.toArray();
    double[] chances = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      chances[i] = implied[own[i]];
      isListed[own[i]] = false;
    }
    listed.clear();
    return decoder.tryDecode(others.toArray(), others.size(), own, chances);
  }

  /** Parts a shot into its heralds and {@link #others}. */
  private void takeHeralds(int[] fired, int count) {
    others.clear();
    while (!firedHeralds.isEmpty()) {
      isFired[firedHeralds.removeLast()] = false;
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
    implied[error] = probability;
    if (!isListed[error]) {
      isListed[error] = true;
      listed.add(error);
    }
  }

  @Override
  public long low() {
    long low = decoder.low();
    for (int i = 0; i < presumed.size(); i++) {
      low ^= compiled.signatures.low(presumed.get(i));
    }
    return low;
  }

  @Override
  public long high() {
    long high = decoder.high();
    for (int i = 0; i < presumed.size(); i++) {
      high ^= compiled.signatures.high(presumed.get(i));
    }
    return high;
  }

  @Override
  public void addObservables(IntList flipped) {
    decoder.addObservables(flipped);
    for (int error : presumed.toArray()) {
      Arrays.stream(model.errorObservables().row(error)).forEach(flipped::add);
    }
  }

  @Override
  public double weight() {
    return decoder.weight();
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
