package org.cellulate.decode.matching;

import java.util.List;
import java.util.function.BiFunction;
import org.cellulate.BadInputException;
import org.cellulate.decode.blossom.ClusterGrowth;
import org.cellulate.decode.blossom.GraphSolver;
import org.cellulate.decode.blossom.SparseBlossom;
import org.cellulate.internal.support.Words;

/**
 * The decoders by name. A new one is a class that implements {@link GraphSolver} and a line here.
 */
public enum DecoderKind {
  MATCHING("matching", SparseBlossom::new),
  UNION_FIND("union-find", ClusterGrowth::new);

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A constructor holds no state.
  private final BiFunction<int[], long[], GraphSolver> solver;

  DecoderKind(String label, BiFunction<int[], long[], GraphSolver> solver) {
    this.label = label;
    this.solver = solver;
  }

  /** Returns the kind that users call {@code label}, or refuses. */
  public static DecoderKind named(String label) {
    for (DecoderKind kind : values()) {
      if (kind.label.equalsIgnoreCase(label)) {
        return kind;
      }
    }
    throw new BadInputException(
        "there is no decoder "
            + Words.quote(label)
            + ". Use "
            + Words.list(List.of(values()), "or")
            + ".");
  }

  /** Returns a decoder for one thread. */
  public Decoder create(DecodingGraph graph) {
    return new Decoder(graph, solver.apply(graph.starts, graph.arcs));
  }

  /** Returns the name that users type. */
  @Override
  public String toString() {
    return label;
  }
}
