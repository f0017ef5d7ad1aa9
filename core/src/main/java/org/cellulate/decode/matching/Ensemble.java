package org.cellulate.decode.matching;

import org.cellulate.decode.synthesis.ClassRepresentatives;
import org.cellulate.decode.synthesis.DifferenceCycles;
import org.cellulate.decode.synthesis.ErrorAssignment;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * An ensemble of perturbed correlated matchings, as in Harmony (arXiv:2401.12434), combined by
 * synthesis as in Libra (arXiv:2408.12135). It runs only on the shots that need it.
 *
 * <ol>
 *   <li>Nearly every shot passes a {@link StabilityCheck}, and its first prediction stands.
 *   <li>Otherwise the two lightest {@link ClassRepresentatives} take turns to be varied. One
 *       subgraph is matched given the representative's edges, which bear random penalties, and then
 *       the other given the result. Each such matching is a <em>member</em> of the ensemble. It is
 *       weighed as {@link Hyperedges}, and lends the representatives its lighter cycles.
 *   <li>The lightest class wins, unless a close one has more {@link LocalDegeneracy}. At low noise
 *       the first pass's class has the bonus of {@link LowNoiseCorrelatedMatching}.
 * </ol>
 *
 * <p>Every constant below is a count or a logarithm of odds, so none depends on the code.
 */
final class Ensemble implements EdgeChooser {
  /**
   * The greatest penalty on an edge of the subgraph that is matched first, and on one of the other.
   */
  private static final double LEADING_PENALTY = 3;

  private static final double FOLLOWING_PENALTY = 1;

  /**
   * The search has this many members, less some for each unit of gap between the two lightest
   * classes.
   */
  private static final int MOST_MEMBERS = 16;

  private static final int FEWEST_MEMBERS = 4;
  private static final double MEMBERS_PER_GAP = 2;

  /**
   * At low noise the first pass is seldom overruled, and one miss costs a unit of distance, so the
   * search that overrules it is a long one.
   */
  static final int LOW_NOISE_MEMBERS = 32;

  /** A class that is heavier by more than this is not saved by its degeneracy. */
  private static final double CLOSE = 4;

  private final MatchingModel model;
  private final double firstBonus;
  private final CorrelatedMatching correlated;
  private final ImpliedWeights impliedWeights;
  private final Hyperedges hyperedges;
  private final EdgePenalties penalties;
  private final HyperedgeCover cover;
  private final ClassRepresentatives classes;
  private final LocalDegeneracy degeneracy;
  private final StabilityCheck stability;
  private final Lazy<EnsembleGaps> ensembleGaps;

  /**
   * The edges of the representative that is being varied, of a member's first subgraph, and of all
   * of it.
   */
  private final IntList varied = new IntList();

  private final IntList leading = new IntList();
  private final IntList member = new IntList();
  private final ErrorAssignment chosen = new ErrorAssignment();
  private final ErrorAssignment offered = new ErrorAssignment();

  /** Whether {@link #chosen} belongs to this shot. A stable shot needs it only to finish. */
  private boolean hasChosen;

  private boolean wasUnstable;

  Ensemble(MatchingModel model, CorrelatedMatching correlated) {
    this.model = model;
    this.correlated = correlated;
    firstBonus = LowNoiseCorrelatedMatching.firstBonus(model.graph.faults);
    impliedWeights = model.impliedWeights();
    hyperedges = model.hyperedges();
    penalties = new EdgePenalties(model.graph, correlated.arcs);
    stability = new StabilityCheck(correlated, penalties);
    cover = new HyperedgeCover(hyperedges);
    classes = new ClassRepresentatives(hyperedges, model.graph.detectors());
    ensembleGaps = new Lazy<>(() -> new EnsembleGaps(this, correlated));
    degeneracy = new LocalDegeneracy(hyperedges);
  }

  @Override
  public boolean start(int[] fired, int count, IntList edges) {
    if (!correlated.matchFirst(fired, count)) {
      return false;
    }
    wasUnstable = !stability.isStable();
    hasChosen = wasUnstable;
    if (hasChosen) {
      search(stability.lastMatching, FEWEST_MEMBERS);
      if (firstBonus > 0 && !predictsAsFirstPass(classes.get(0))) {
        vary(LOW_NOISE_MEMBERS);
      }
      chosen.copy(likeliestClass());
      hyperedges.listEdges(chosen, edges);
    } else {
      edges.addAll(correlated.firstPass);
    }
    return true;
  }

  @Override
  public void addRivalCycle(GraphGaps finder, int observable, IntList edges, IntList cycle) {
    correlated.addRivalCycle(finder, observable, edges, cycle);
  }

  @Override
  public double finish(IntList edges) {
    if (!hasChosen) {
      // The second pass is the likelier correction, but the prediction has been given.
      secondPass(member);
      if (stability.agreesWithFirstPass(member)) {
        edges.clear();
        edges.addAll(member);
      }
      assign(edges, chosen);
      hasChosen = true;
    }
    edges.cancelPairs(0);
    return hyperedges.presumedWeight + chosen.weight;
  }

  @Override
  public SubgraphSolver solver() {
    return correlated.solver;
  }

  @Override
  public void gaps(GraphGaps finder, IntList edges, double[] gaps) {
    ensembleGaps.get().find(finder, edges, gaps);
  }

  @Override
  public @Nullable ErrorAssignment assignment() {
    return hasChosen ? chosen : null;
  }

  @Override
  public void onLengthChange(int edge) {
    correlated.onLengthChange(edge);
  }

  /** Searches round the latest first pass, stable or not, with at least so many members. */
  ClassRepresentatives searchAfterFirstPass(int fewest) {
    // The search starts from the check's last matching too.
    boolean unused = stability.isStable();
    search(stability.lastMatching, fewest);
    return classes;
  }

  /**
   * Searches round the latest first pass and a rival, and offers any correction that was chosen.
   */
  ClassRepresentatives searchWith(IntList rival) {
    search(rival, FEWEST_MEMBERS);
    if (wasUnstable) {
      classes.offer(chosen);
    }
    return classes;
  }

  private void secondPass(IntList edges) {
    edges.clear();
    correlated.addSecondPass(Subgraphs.FIRST, edges);
    correlated.addSecondPass(Subgraphs.SECOND, edges);
  }

  /** Starts from both passes and from {@code checked}, a matching of the predicting subgraphs. */
  private void search(IntList checked, int fewest) {
    secondPass(member);
    classes.restart(assign(member, offered));
    classes.offer(assign(correlated.firstPass, offered));
    for (int subgraph = model.subgraphs.predicting; subgraph < Subgraphs.COUNT; subgraph++) {
      rematch(subgraph, checked, 0, 0, leading);
      checked.addAll(leading);
    }
    classes.offer(assign(checked, offered));
    vary(fewest);
  }

  private boolean predictsAsFirstPass(ErrorAssignment correction) {
    return correction.predicts(
        model.graph.low(correlated.firstPass), model.graph.high(correlated.firstPass));
  }

  private double bonus(ErrorAssignment correction) {
    return firstBonus > 0 && predictsAsFirstPass(correction) ? firstBonus : 0;
  }

  private void vary(int fewest) {
    for (int number = 0; number < members(fewest); number++) {
      int subgraph = number % Subgraphs.COUNT;
      int rank = number / Subgraphs.COUNT % Math.min(2, classes.count());
      hyperedges.listEdges(classes.get(rank), varied);
      rematch(subgraph, varied, LEADING_PENALTY, number, leading);
      rematch(Subgraphs.SECOND - subgraph, leading, FOLLOWING_PENALTY, number, member);
      member.addAll(leading);
      classes.offer(assign(member, offered));
    }
  }

  private double members(int fewest) {
    return Math.max(fewest, MOST_MEMBERS - MEMBERS_PER_GAP * classes.gap());
  }

  /**
   * Fills {@code edges} with one subgraph's matching under what {@code given} implies, with
   * penalties on {@link #varied}.
   */
  private void rematch(int subgraph, IntList given, double penalty, int seed, IntList edges) {
    edges.clear();
    impliedWeights.apply(given, subgraph, correlated.arcs);
    penalties.addRandom(varied, penalty, seed);
    correlated.solver.solve(subgraph, edges);
    impliedWeights.undo(given, subgraph, correlated.arcs);
    penalties.restore();
  }

  private ErrorAssignment likeliestClass() {
    ErrorAssignment lightest = classes.get(0);
    ErrorAssignment best = lightest;
    double bestLead = 0;
    for (int rank = 1; rank < classes.count(); rank++) {
      ErrorAssignment other = classes.get(rank);
      double gap = other.weight - bonus(other) - (lightest.weight - bonus(lightest));
      if (gap < CLOSE) {
        double lead =
            degeneracy.logGain(other, lightest) - degeneracy.logGain(lightest, other) - gap;
        if (lead > bestLead + DifferenceCycles.TOLERANCE) {
          best = other;
          bestLead = lead;
        }
      }
    }
    return best;
  }

  /** Makes {@code into} the lightest hyperedges that decompose into some edges, and returns it. */
  private ErrorAssignment assign(IntList edges, ErrorAssignment into) {
    into.columns.clear();
    cover.cover(edges, into.columns);
    into.evaluate(hyperedges);
    return into;
  }
}
