package org.cellulate.simulate.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.matching.DecoderKind;
import org.cellulate.decode.matching.DecodingGraph;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.graph.ModelGraph;

/** Turns each noise into graphs that threads share, and a way to make a sampler for each thread. */
final class Samplers {
  private Samplers() {}

  static Supplier<Sampler> erasure(CssCode code, double[] strengths) {
    List<ErasedSide.Edges> sides =
        Stream.of(Basis.values()).map(b -> ErasedSide.Edges.of(FaultGraph.of(code, b))).toList();
    return () -> new ErasureSampler(sides, strengths);
  }

  /** Flips of one type alone, which need only one side. */
  static Supplier<Sampler> flips(CssCode code, Basis errors, double p, DecoderKind decoder) {
    return independent(List.of(FaultGraph.of(code, errors).withProbability(p)), decoder);
  }

  static Supplier<Sampler> phenomenological(
      CssCode code, int rounds, double p, DecoderKind decoder) {
    return independent(
        Stream.of(Basis.values())
            .map(errors -> RepeatedRounds.of(FaultGraph.of(code, errors), rounds, p))
            .toList(),
        decoder);
  }

  /** Every fault of every graph happens by itself. Once one graph fails, the rest cannot matter. */
  private static Supplier<Sampler> independent(List<FaultGraph> graphs, DecoderKind decoder) {
    List<Side.Graphs> shared = graphs.stream().map(Side.Graphs::of).toList();
    Coins[] coins =
        graphs.stream().map(g -> new Coins(g.faults(), g::probability)).toArray(Coins[]::new);
    return () -> {
      Side[] sides = shared.stream().map(side -> new Side(side, decoder)).toArray(Side[]::new);
      IntList faults = new IntList();
      return (random, outcomes) -> {
        boolean failed = false;
        for (int side = 0; side < sides.length && !failed; side++) {
          coins[side].toss(random, faults);
          for (int i = 0; i < faults.size(); i++) {
            sides[side].flip(faults.get(i));
          }
          failed = sides[side].fails();
        }
        outcomes[0] = failed ? Sampler.FAILED : 0;
      };
    };
  }

  /** A qubit gets X, Y or Z, with Z {@code eta} times as likely as the other two together. */
  static Supplier<Sampler> biased(CssCode code, double eta, double p, DecoderKind decoder) {
    double xOrY = 1 / (1 + eta);
    double xAlone = xOrY / 2;
    Side.Graphs bitFlips = Side.Graphs.of(FaultGraph.of(code, Basis.X).withProbability(p * xOrY));
    Side.Graphs phaseFlips =
        Side.Graphs.of(FaultGraph.of(code, Basis.Z).withProbability(p * (1 - xAlone)));
    Coins coins = new Coins(code.n(), qubit -> p);
    return () -> {
      Side x = new Side(bitFlips, decoder);
      Side z = new Side(phaseFlips, decoder);
      IntList qubits = new IntList();
      return (random, outcomes) -> {
        coins.toss(random, qubits);
        for (int i = 0; i < qubits.size(); i++) {
          double which = random.nextUniform();
          if (which < xOrY) {
            x.flip(qubits.get(i));
          }
          if (which >= xAlone) {
            z.flip(qubits.get(i));
          }
        }
        boolean xFailed = x.fails();
        boolean zFailed = z.fails();
        outcomes[0] = xFailed || zFailed ? Sampler.FAILED : 0;
      };
    };
  }

  /** The errors of a model happen whole, though the decoder takes their parts as independent. */
  static Supplier<Sampler> errorModel(ErrorModel model, DecoderKind decoder) {
    DecodingGraph believed = DecodingGraph.of(ModelGraph.of(model).graph());
    Side.Graphs graphs = new Side.Graphs(partsAsFaults(model), believed);
    Coins coins = new Coins(model.errors(), model::probability);
    int[] partStarts = new int[model.errors() + 1];
    Arrays.setAll(partStarts, error -> error == 0 ? 0 : model.partEnd(error - 1));
    return () -> {
      Side side = new Side(graphs, decoder);
      IntList errors = new IntList();
      return (random, outcomes) -> {
        coins.toss(random, errors);
        for (int i = 0; i < errors.size(); i++) {
          int error = errors.get(i);
          for (int part = partStarts[error]; part < partStarts[error + 1]; part++) {
            side.flip(part);
          }
        }
        outcomes[0] = side.fails() ? Sampler.FAILED : 0;
      };
    };
  }

  private static FaultGraph partsAsFaults(ErrorModel model) {
    SparseMatrix parts = model.partDetectors();
    int[] ends = new int[2 * parts.rows()];
    Arrays.setAll(
        ends,
        end ->
            end % 2 < parts.weight(end / 2)
                ? parts.column(parts.start(end / 2) + end % 2)
                : model.detectors());
    return new FaultGraph(model.detectors(), ends, Signatures.of(model.partObservables()), f -> 0);
  }
}
