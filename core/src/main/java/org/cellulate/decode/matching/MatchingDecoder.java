package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;

/** Plain matching or union-find, for one thread. */
final class MatchingDecoder implements ShotDecoder {
  private final MatchingModel compiled;
  private final Decoder usual;
  private MatchingModel lastModel;
  private Decoder last;

  MatchingDecoder(MatchingModel compiled) {
    this.compiled = compiled;
    usual = compiled.kind.create(compiled.graph);
    lastModel = compiled;
    last = usual;
  }

  @Override
  public boolean tryDecode(int[] fired, int count) {
    lastModel = compiled;
    last = usual;
    return usual.tryDecode(fired, count);
  }

  @Override
  public boolean tryDecode(int[] fired, int count, int[] errors, double[] probabilities) {
    ErrorModel model = compiled.model;
    double[] all = new double[model.errors()];
    Arrays.setAll(all, model::probability);
    for (int i = 0; i < errors.length; i++) {
      all[errors[i]] = probabilities[i];
    }
    ErrorModel.Builder builder = ErrorModel.builder();
    builder.declareDetectors(model.detectors()).declareObservables(model.observables());
    for (int error = 0; error < all.length; error++) {
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        if (part > model.partStart(error)) {
          builder.separator();
        }
        Arrays.stream(model.partDetectors().row(part)).forEach(builder::detector);
        Arrays.stream(model.partObservables().row(part)).forEach(builder::observable);
      }
      builder.endError(all[error]);
    }
    lastModel = new MatchingModel(builder.build(), compiled.kind);
    last = compiled.kind.create(lastModel.graph);
    return last.tryDecode(fired, count);
  }

  @Override
  public long low() {
    return last.low();
  }

  @Override
  public long high() {
    return last.high();
  }

  @Override
  public void addObservables(IntList flipped) {
    SparseMatrix flips = lastModel.parts.observables();
    IntList faults = last.uncancelledFaults();
    for (int i = 0; i < faults.size(); i++) {
      for (int one = flips.start(faults.get(i)); one < flips.end(faults.get(i)); one++) {
        flipped.add(flips.column(one));
      }
    }
  }

  @Override
  public double weight() {
    return last.weight();
  }

  @Override
  public Optional<int[]> errors() {
    return Optional.empty();
  }

  @Override
  public Optional<int[]> edges() {
    FaultGraph faults = lastModel.graph.faults;
    return Optional.of(
        Arrays.stream(last.correction())
            .flatMap(fault -> IntStream.of(faults.first(fault), faults.second(fault)))
            .map(node -> node == faults.boundary() ? -1 : node)
            .toArray());
  }
}
