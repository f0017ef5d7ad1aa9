package org.cellulate.decode.matching;

import java.util.BitSet;
import org.cellulate.BadInputException;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.graph.ModelGraph;

/** A model prepared for plain matching or union-find, which see each part of an error alone. */
public final class MatchingModel implements CompiledModel {
  final ErrorModel model;
  final ModelGraph parts;
  final DecodingGraph graph;
  final DecoderKind kind;

  MatchingModel(ErrorModel model, DecoderKind kind) {
    this.model = model;
    this.kind = kind;
    parts = ModelGraph.of(model);
    graph = DecodingGraph.of(parts.graph());
  }

  public static CompiledModel matching(ErrorModel model) {
    return new MatchingModel(model, DecoderKind.MATCHING);
  }

  public static CompiledModel unionFind(ErrorModel model) {
    return new MatchingModel(model, DecoderKind.UNION_FIND);
  }

  /** Says whether the decoders that work on a graph can take {@code model}. */
  public static boolean canTake(ErrorModel model) {
    try {
      ErrorModel unused = model.decomposed();
      return true;
    } catch (BadInputException notGraphlike) {
      return false;
    }
  }

  @Override
  public ShotDecoder newDecoder() {
    return new MatchingDecoder(this);
  }

  @Override
  public BitSet detectorsThatMatter() {
    FaultGraph faults = graph.faults;
    UnionFind components = new UnionFind(faults.detectors() + 1);
    for (int fault = 0; fault < faults.faults(); fault++) {
      if (faults.second(fault) != faults.boundary()) {
        components.union(faults.first(fault), faults.second(fault));
      }
    }
    BitSet flipping = new BitSet();
    for (int fault = 0; fault < faults.faults(); fault++) {
      if (!faults.signatures().isZero(fault)) {
        flipping.set(components.find(faults.first(fault)));
      }
    }
    BitSet matter = new BitSet();
    for (int detector = 0; detector < faults.detectors(); detector++) {
      matter.set(detector, flipping.get(components.find(detector)));
    }
    return matter;
  }
}
