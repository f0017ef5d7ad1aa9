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
  private final int[] others;

  /** The errors with probabilities of their own in this shot, and those by the error's number. */
  private final IntList listed = new IntList();

  private final boolean[] isListed;
  private final double[] implied;

  HeraldedDecoder(HeraldedModel compiled) {
    this.compiled = compiled;
    model = compiled.model;
    decoder = compiled.unheralded.newDecoder();
    isFired = new boolean[model.detectors()];
    others = new int[model.detectors()];
    isListed = new boolean[model.errors()];
    implied = new double[model.errors()];
  }

  @Override
  public boolean tryDecode(int[] fired, int count) {
    return tryDecode(fired, count, new int[0], new double[0]);
  }

  /** A probability that the caller gives takes the place of what the heralds imply. */
  @Override
  public boolean tryDecode(int[] fired, int count, int[] errors, double[] probabilities) {
    int otherCount = takeHeralds(fired, count);
    for (int i = 0; i < firedHeralds.size(); i++) {
      int channel = compiled.heralds.channelOf(firedHeralds.get(i));
      compiled.posteriors.write(channel, isFired, implied);
      for (int error = channel, end = model.channelEnd(channel); error < end; error++) {
        if (!compiled.posteriors.harmless.get(error)) {
          list(error);
        }
      }
    }
    for (int i = 0; i < errors.length; i++) {
      implied[errors[i]] = probabilities[i];
      list(errors[i]);
    }
    int[] own = listed.toArray();
    double[] chances = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      chances[i] = implied[own[i]];
      isListed[own[i]] = false;
    }
    listed.clear();
    return decoder.tryDecode(others, otherCount, own, chances);
  }

  /** Parts a shot into its heralds and {@link #others}, and returns how many the others are. */
  private int takeHeralds(int[] fired, int count) {
    while (!firedHeralds.isEmpty()) {
      isFired[firedHeralds.removeLast()] = false;
    }
    for (int i = 0; i < count; i++) {
      if (compiled.heralds.contains(fired[i])) {
        firedHeralds.add(fired[i]);
        isFired[fired[i]] = true;
      } else {
        others[i - firedHeralds.size()] = fired[i];
      }
    }
    return count - firedHeralds.size();
  }

  private void list(int error) {
    if (!isListed[error]) {
      isListed[error] = true;
      listed.add(error);
    }
  }

  @Override
  public long low() {
    return decoder.low();
  }

  @Override
  public long high() {
    return decoder.high();
  }

  @Override
  public void addObservables(IntList flipped) {
    decoder.addObservables(flipped);
  }

  @Override
  public double weight() {
    return decoder.weight();
  }

  @Override
  public Optional<int[]> edges() {
    return decoder.edges();
  }

  @Override
  public Optional<int[]> errors() {
    return decoder.errors().flatMap(this::withHeralds);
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
