package org.cellulate.simulate.paths;

import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;

/**
 * Draws shots as a path and a background, and changes a part of one. Each change is in detailed
 * balance with that drawing.
 *
 * @param sums the network's sums under the {@code weights}
 */
record PathMoves(
    PathNetwork network,
    PathNetwork.Sums sums,
    StepWeights weights,
    Background.Region background,
    SplittableRandom random) {
  /** The shares of the moves that redraw background, and steps. The others reroute the path. */
  private static final double BACKGROUND = 0.15;

  private static final double STEPS = 0.4;

  /** The share of the background that a move redraws. */
  private static final double REDRAWN = 0.4;

  /** A move redraws up to so many neighbouring steps, in each of two places. */
  private static final int MOST_STEPS = 3;

  /** Replaces {@code faults} by a new shot, and {@code path} by its path. */
  void draw(DrawnPath path, IntList faults) {
    path.draw(network, sums, edge -> weights.draw(edge, random), random);
    faults.clear();
    for (int i = 0; i < path.steps.size(); i++) {
      add(path.steps.get(i), faults);
    }
    background.draw(1, random, faults);
  }

  /** Changes the faults of a shot that has this path. */
  void move(DrawnPath path, IntList faults) {
    double move = random.nextDouble();
    if (move < BACKGROUND) {
      redrawBackground(path, faults);
    } else if (move < BACKGROUND + STEPS) {
      redrawSteps(path, faults);
    } else {
      reroute(path, faults);
    }
  }

  private void redrawBackground(DrawnPath path, IntList faults) {
    for (int i = 0; i < path.steps.size(); i++) {
      remove(path.steps.get(i), faults);
    }
    faults.retain(0, fault -> random.nextDouble() >= REDRAWN);
    background.draw(REDRAWN, random, faults);
    for (int i = 0; i < path.steps.size(); i++) {
      add(path.steps.get(i), faults);
    }
  }

  /** Two places let one lose a fault that the other gains, so that the shot still just fails. */
  private void redrawSteps(DrawnPath path, IntList faults) {
    int size = path.steps.size();
    int first = random.nextInt(size);
    int second = random.nextInt(size);
    int count = 1 + random.nextInt(MOST_STEPS);
    for (int i = 0; i < size; i++) {
      if (Math.floorMod(i - first, size) < count || Math.floorMod(i - second, size) < count) {
        remove(path.steps.get(i), faults);
        add(weights.draw(network.edges.get(path.arcs.get(i)), random), faults);
      }
    }
  }

  /**
   * Draws one half again, from where it first comes within a random distance of the root until it
   * meets its old route. The reverse move starts and ends at the same places.
   */
  private void reroute(DrawnPath path, IntList faults) {
    int[] reach = new int[2];
    for (int half = 0; half < 2; half++) {
      reach[half] = network.distances.get(network.end(path.closing, half)) + 1;
    }
    int point = random.nextInt(reach[0] + reach[1]);
    int half = point < reach[0] ? 0 : 1;
    int within = half == 0 ? point : point - reach[0];
    int from = half == 0 ? 0 : path.middle;
    int to = half == 0 ? path.middle : path.arcs.size();
    int latest = network.end(path.closing, half);
    int barred = PathNetwork.NOTHING;
    // The margin gives the half's far end its turns.
    while (from < to && network.distances.get(latest) > within + reach[half] / 8) {
      barred = network.barred.get(path.arcs.get(from));
      latest = network.sources.get(path.arcs.get(from++));
    }
    for (boolean isFirst = true; ; isFirst = false) {
      int arc = sums.drawArc(latest, barred, random);
      boolean mayMeet = !isFirst && arc != PathNetwork.START && barred == PathNetwork.NOTHING;
      int met = mayMeet ? meeting(path, from + 1, to, arc, latest) : -1;
      if (met >= 0 || arc == PathNetwork.START) {
        for (int i = from; i < (met >= 0 ? met : to); i++) {
          remove(path.steps.get(i), faults);
        }
        return;
      }
      add(weights.draw(network.edges.get(arc), random), faults);
      latest = network.sources.get(arc);
      barred = network.barred.get(arc);
    }
  }

  /**
   * Returns the place in the old route that passes one of the arcs from {@code arc} to {@code
   * latest}, which all lead to one state, or -1. The way back is then drawn alike for both.
   */
  private int meeting(DrawnPath path, int from, int to, int arc, int latest) {
    for (int i = from; i < to; i++) {
      int oldArc = path.arcs.get(i);
      if (network.states.get(oldArc) == network.states.get(arc)
          && network.barred.get(path.arcs.get(i - 1)) == PathNetwork.NOTHING
          && oldArc <= latest
          && arc <= network.sources.get(path.arcs.get(i - 1))) {
        return i;
      }
    }
    return -1;
  }

  private void add(int step, IntList faults) {
    if (weights.steps.faults[step] != Steps.NO_FAULT) {
      faults.add(weights.steps.faults[step]);
    }
  }

  private void remove(int step, IntList faults) {
    if (weights.steps.faults[step] != Steps.NO_FAULT) {
      faults.removeElement(weights.steps.faults[step]);
    }
  }
}
