package org.cellulate.decode.matching;

import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Matching that looks for a likelier prediction where a shot is in doubt.
 *
 * <ol>
 *   <li><b>Probe.</b> Nearly every shot shows no {@link Doubt}, and its prediction stands.
 *   <li><b>Search.</b> Otherwise the best two {@link Rivals} take turns to be varied. One side is
 *       matched given the rival's edges, which bear random penalties, and then the other side given
 *       the result. Each such <em>member</em> is scored by whole errors, and lends the rivals
 *       whichever of its {@link Cycles} are lighter than theirs.
 *   <li><b>Decide.</b> The lightest rival wins, unless a close one has more {@link Degeneracy}.
 * </ol>
 *
 * <p>Every constant below is a count or a logarithm of odds, so none depends on the code.
 */
final class Ensemble implements EdgeChooser {
  /** The greatest penalty on an edge of the side that is matched first, and on one of the other. */
  private static final double LEADING_PENALTY = 3;

  private static final double FOLLOWING_PENALTY = 1;

  /** The search has this many members, less some for each unit by which the best rival leads. */
  private static final int MOST_MEMBERS = 16;

  private static final int FEWEST_MEMBERS = 4;
  private static final double MEMBERS_PER_GAP = 2;

  /** A {@link #referee} is seldom called, and one miss costs a unit of distance. */
  private static final int REFEREES_MEMBERS = 32;

  /** A rival that is heavier by more than this is not saved by its degeneracy. */
  private static final double CLOSE = 4;

  private final MatchingModel model;
  private final TwoPass correlated;
  private final SidedSolver solver;
  private final Implications implications;
  private final WholeErrors whole;
  private final Penalties penalties;
  private final ErrorCover cover;
  private final Rivals rivals;
  private final Degeneracy degeneracy;
  private final Doubt doubt;
  private final IntList parent = new IntList();
  private final IntList leading = new IntList();
  private final IntList member = new IntList();
  private final Explanation chosen = new Explanation();
  private final Explanation offered = new Explanation();

  /** Whether {@link #chosen} belongs to this shot. A shot in no doubt needs it only to finish. */
  private boolean explained;

  Ensemble(MatchingModel model, TwoPass correlated) {
    this.model = model;
    this.correlated = correlated;
    solver = correlated.solver;
    implications = model.implications();
    whole = model.wholeErrors();
    penalties = new Penalties(model.graph, correlated.arcs);
    doubt = new Doubt(model, correlated);
    cover = new ErrorCover(whole);
    rivals = new Rivals(model);
    degeneracy = new Degeneracy(model);
  }

  @Override
  public boolean start(int[] fired, int count, IntList edges) {
    if (!correlated.firstPass(fired, count)) {
      return false;
    }
    explained = doubt.arises();
    if (explained) {
      search(FEWEST_MEMBERS);
      chosen.copy(decide());
      listEdges(chosen, edges);
    } else {
      edges.addAll(correlated.evidence);
    }
    return true;
  }

  @Override
  public double finish(IntList edges) {
    if (!explained) {
      // The second pass is the likelier correction, but the prediction has been given.
      secondPass(member);
      if (doubt.isSafe(member)) {
        edges.clear();
        edges.addAll(member);
      }
      explain(edges, chosen);
      explained = true;
    }
    edges.cancelPairs(0);
    return whole.presumedWeight + chosen.weight;
  }

  @Override
  public @Nullable Explanation explanation() {
    return explained ? chosen : null;
  }

  @Override
  public void noteChange(int edge) {
    correlated.noteChange(edge);
  }

  /**
   * Searches round the latest first pass, where each pass's prediction has a head start in weight.
   * Unless the second's then wins, the winner's edges on the flipping sides replace its own.
   */
  void referee(IntList secondPass, double firstStart, double secondStart) {
    boolean unused = doubt.arises();
    search(REFEREES_MEMBERS);
    Explanation best = rivals.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int rank = 0; rank < rivals.count(); rank++) {
      Explanation rival = rivals.get(rank);
      double start =
          agrees(rival, secondPass)
              ? secondStart
              : agrees(rival, correlated.evidence) ? firstStart : 0;
      if (rival.weight - start < least) {
        least = rival.weight - start;
        best = rival;
      }
    }
    if (!agrees(best, secondPass)) {
      listEdges(best, secondPass);
      secondPass.retain(0, edge -> model.sides.ofEdge(edge) < model.sides.flipping);
    }
  }

  private boolean agrees(Explanation explanation, IntList edges) {
    return explanation.predicts(model.graph.low(edges), model.graph.high(edges));
  }

  private void secondPass(IntList edges) {
    edges.clear();
    correlated.rematch(Sides.FIRST, edges);
    correlated.rematch(Sides.SECOND, edges);
  }

  private void search(int fewest) {
    secondPass(member);
    explain(member, offered);
    rivals.restart(offered);
    offer(correlated.evidence);
    for (int side = model.sides.flipping; side < Sides.COUNT; side++) {
      rematch(side, doubt.probe, 0, 0, leading);
      doubt.probe.addAll(leading);
    }
    offer(doubt.probe);
    for (int number = 0; number < members(fewest); number++) {
      int side = number % Sides.COUNT;
      listEdges(rivals.get(number / Sides.COUNT % Math.min(2, rivals.count())), parent);
      rematch(side, parent, LEADING_PENALTY, number, leading);
      rematch(Sides.SECOND - side, leading, FOLLOWING_PENALTY, number, member);
      member.addAll(leading);
      offer(member);
    }
  }

  private double members(int fewest) {
    return Math.max(fewest, MOST_MEMBERS - MEMBERS_PER_GAP * rivals.gap());
  }

  /** Fills {@code edges} with one side's matching given some evidence, away from the parent's. */
  private void rematch(int side, IntList evidence, double penalty, int seed, IntList edges) {
    edges.clear();
    implications.apply(evidence, side, correlated.arcs);
    penalties.addRandom(parent, penalty, seed);
    solver.solve(side, edges);
    implications.undo(evidence, side, correlated.arcs);
    penalties.lift();
  }

  private Explanation decide() {
    Explanation lightest = rivals.get(0);
    Explanation best = lightest;
    double bestLead = 0;
    for (int rank = 1; rank < rivals.count(); rank++) {
      Explanation rival = rivals.get(rank);
      double gap = rival.weight - lightest.weight;
      if (gap < CLOSE) {
        double lead = degeneracy.credit(rival, lightest) - degeneracy.credit(lightest, rival) - gap;
        if (lead > bestLead + Rivals.GAIN) {
          best = rival;
          bestLead = lead;
        }
      }
    }
    return best;
  }

  private void offer(IntList edges) {
    explain(edges, offered);
    rivals.offer(offered);
  }

  private void explain(IntList edges, Explanation explanation) {
    explanation.clear();
    cover.cover(edges, explanation.causes);
    explanation.causes.cancelPairs(0);
    for (int i = 0; i < explanation.causes.size(); i++) {
      int cause = explanation.causes.get(i);
      explanation.weight += whole.weights[cause];
      explanation.low ^= whole.low(cause);
      explanation.high ^= whole.high(cause);
    }
  }

  private void listEdges(Explanation explanation, IntList edges) {
    edges.clear();
    for (int i = 0; i < explanation.causes.size(); i++) {
      whole.addEdges(explanation.causes.get(i), edges);
    }
  }
}
