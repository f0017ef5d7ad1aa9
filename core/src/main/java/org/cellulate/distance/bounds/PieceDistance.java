package org.cellulate.distance.bounds;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.LogicalCount;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.distance.Claim;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.internal.support.Json;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.graph.ModelGraph;
import org.jspecify.annotations.Nullable;

/**
 * The graphlike distance of a detector error model: the fewest faults that flip an observable and
 * no detector. Each part of a decomposed error is a fault of its own.
 *
 * @param witness those faults as Stim writes them, or none if no observable can flip unseen
 * @param neverAlone those of the witness that are only ever pieces of larger errors
 * @param faults how many distinct pieces the model has
 * @param count how many such sets of distinct faults there are, if that was asked for
 */
public record PieceDistance(
    List<String> witness, List<String> neverAlone, int faults, @Nullable BigInteger count) {
  public static PieceDistance of(ErrorModel model, boolean counts, Progress progress) {
    ModelGraph pieces = ModelGraph.of(model);
    FaultGraph graph = pieces.graph();
    if (pieces.leavesOutParts()) {
      // The graph does not speak for such a model, whose whole errors must decide.
      ModelDistance whole =
          ModelDistance.of(model, Effort.standard().withCounts(counts).withProgress(progress));
      if (whole.lower() < whole.upper()) {
        throw new BadInputException(
            "%s has pieces with no detector, and its distance is only known to be %s. Analyze it."
                .formatted(model.name(), whole));
      }
      List<String> witness = Arrays.stream(whole.witness()).mapToObj(model::symptom).toList();
      return new PieceDistance(witness, List.of(), graph.faults(), whole.count().orElse(null));
    }
    int[] faults = ShortestLogical.find(graph, progress);
    BitSet alone = pieces.occurAlone();
    return new PieceDistance(
        Arrays.stream(faults).mapToObj(pieces::describe).toList(),
        Arrays.stream(faults).filter(f -> !alone.get(f)).mapToObj(pieces::describe).toList(),
        graph.faults(),
        counts && faults.length > 0 ? LogicalCount.of(graph, faults.length, progress) : null);
  }

  /** Returns the {@code params} object of a model, ready for {@link Json}. */
  public Map<String, @Nullable Object> report(String name) {
    int d = witness.size();
    Map<String, @Nullable Object> report = Json.object("code", name, "d", d == 0 ? null : d);
    if (d > 0) {
      report.put("bounds", Json.object("d", new int[] {d, d}));
      report.put("witness", witness);
    }
    if (count != null) {
      report.put("count", count);
    }
    return report;
  }

  /** Judges a claim of a distance alone. */
  public Claim.Verdict judge(Claim claim) {
    return witness.isEmpty() ? claim.judgeNone() : claim.judge(witness.size(), witness.size());
  }
}
