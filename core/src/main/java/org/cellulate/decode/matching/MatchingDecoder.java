package org.cellulate.decode.matching;

import java.util.Optional;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;

/** Any decoder on a graph, for one thread. It passes each shot to the model that suits it. */
final class MatchingDecoder implements ShotDecoder {
  private final ShotMatching usual;
  private final Lazy<Reweighing> reweighing;
  private ShotMatching last;

  MatchingDecoder(MatchingModel model) {
    usual = new ShotMatching(model);
    reweighing = new Lazy<>(() -> new Reweighing(model));
    last = usual;
  }

  @Override
  public boolean tryDecode(int[] fired, int count) {
    last = usual;
    return usual.match(fired, count);
  }

  @Override
  public boolean tryDecode(int[] fired, int count, int[] errors, double[] probabilities) {
    last = errors.length == 0 ? usual : reweighing.get().with(errors, probabilities);
    return last.match(fired, count);
  }

  @Override
  public long low() {
    return last.low;
  }

  @Override
  public long high() {
    return last.high;
  }

  @Override
  public void addObservables(IntList flipped) {
    last.addObservables(flipped);
  }

  @Override
  public double weight() {
    return last.weight();
  }

  @Override
  public Optional<int[]> errors() {
    return last.errors();
  }

  @Override
  public Optional<int[]> edges() {
    return Optional.of(last.edgeEnds());
  }
}
