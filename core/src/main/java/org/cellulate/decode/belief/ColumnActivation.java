package org.cellulate.decode.belief;

import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Decides which columns become active, so that BP costs time for the shot and not for the model.
 *
 * <p>The <em>evidence</em> at a detector is the odds that some inactive column flipped it. An
 * inactive column has sent no messages, so its posterior odds are its prior odds times the evidence
 * at each of its detectors, which is cheap to work out. Only the columns at strong evidence are
 * scanned.
 */
final class ColumnActivation {

  /** A column with higher posterior odds than this becomes active. */
  static final double ACTIVE_ODDS = 5e-4;

  /** A detector is scanned if its evidence passes this plus twice what it was at its last scan. */
  private static final double STRONG_EVIDENCE = 0.05;

  /** Stands for the inactive columns at a detector, which the messages leave out. */
  private static final double LEAST_EVIDENCE = 0.01;

  private final MergedErrors matrix;
  private final Priors priors;
  private final ActiveColumns active;

  /** At each detector, the odds that it fires. */
  private final double[] detectionOdds;

  /** Equal to {@link #detectionOdds} but at the detectors in {@link #changed}. */
  private final double[] evidence;

  /** The evidence at each detector when its columns were last scanned. */
  private final double[] evidenceWhenScanned;

  private final IntList changed = new IntList();

  ColumnActivation(Priors priors, double[] detectionOdds, ActiveColumns active) {
    this.priors = priors;
    matrix = priors.matrix;
    this.active = active;
    this.detectionOdds = detectionOdds;
    evidence = detectionOdds.clone();
    evidenceWhenScanned = new double[matrix.detectors()];
  }

  /** Returns the odds that each detector fires. */
  static double[] detectionOdds(Priors priors) {
    double[] detectionOdds = new double[priors.matrix.detectors()];
    SparseMatrix columns = priors.matrix.columnsAt;
    for (int detector = 0; detector < detectionOdds.length; detector++) {
      double odds = 0;
      for (int one = columns.start(detector); one < columns.end(detector); one++) {
        double more = priors.odds[columns.column(one)];
        odds = (odds + more) / (1 + odds * more);
      }
      detectionOdds[detector] = Math.max(odds, 1e-9);
    }
    return detectionOdds;
  }

  /** Activates a shot's first columns, from the syndrome alone. */
  void start(IntList syndrome) {
    for (int i = 0; i < changed.size(); i++) {
      evidence[changed.get(i)] = detectionOdds[changed.get(i)];
      evidenceWhenScanned[changed.get(i)] = 0;
    }
    changed.clear();
    for (int i = 0; i < syndrome.size(); i++) {
      changed.add(syndrome.get(i));
      evidence[syndrome.get(i)] = 1 / detectionOdds[syndrome.get(i)];
    }
    for (int i = 0; i < priors.alwaysActive.size(); i++) {
      if (active.variableOf(priors.alwaysActive.get(i)) == ActiveColumns.NONE) {
        active.add(priors.alwaysActive.get(i));
      }
    }
    for (int i = 0; i < syndrome.size() && active.size < matrix.columns(); i++) {
      scan(syndrome.get(i));
    }
  }

  /** Activates the columns that the present messages make plausible. */
  void activateMore(BeliefPropagation propagation) {
    if (active.size == matrix.columns()) {
      return;
    }
    read(propagation);
    for (int i = 0; i < changed.size(); i++) {
      int detector = changed.get(i);
      if (evidence[detector] > STRONG_EVIDENCE + 2 * evidenceWhenScanned[detector]) {
        scan(detector);
      }
    }
  }

  /** Takes the evidence from the present messages. */
  void read(BeliefPropagation propagation) {
    changed.clear();
    for (int i = 0; i < active.touched.size(); i++) {
      int detector = active.touched.get(i);
      changed.add(detector);
      evidence[detector] = LEAST_EVIDENCE + propagation.evidence(detector);
    }
  }

  /** Returns the posterior odds of an inactive column. */
  double odds(int column) {
    SparseMatrix detectors = matrix.detectorsOf;
    double odds = priors.odds[column];
    for (int one = detectors.start(column), end = detectors.end(column); one < end; one++) {
      odds *= evidence[detectors.column(one)];
    }
    return odds;
  }

  private void scan(int detector) {
    evidenceWhenScanned[detector] = evidence[detector];
    SparseMatrix columns = matrix.columnsAt;
    for (int one = columns.start(detector), end = columns.end(detector); one < end; one++) {
      int column = columns.column(one);
      if (active.variableOf(column) == ActiveColumns.NONE && odds(column) > ACTIVE_ODDS) {
        active.add(column);
      }
    }
  }
}
