package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * The Tanner graph of one shot, and the hard decision on it. It holds only the active columns,
 * which in a circuit are a few in a hundred, copied side by side.
 *
 * <p>They are its <em>variables</em>, numbered as they are added. So are its <em>edges</em>, one
 * for each detector of each variable.
 */
final class ActiveColumns {
  static final int NONE = -1;

  private final SparseMatrix detectorsOf;
  private final int[] variableOf;

  /** How many variables there are. */
  int size;

  /** For each variable, its column. */
  int[] columns = new int[0];

  /** The edges of variable v run from {@code starts[v]} to {@code starts[v + 1]}. */
  int[] starts = new int[1];

  /** For each variable, its chance of having happened, as far as BP knows. */
  double[] posteriors = new double[0];

  /** For each variable, whether it is in the hard decision. */
  boolean[] decided = new boolean[0];

  /** For each edge, its two ends. */
  int[] edgeDetectors = new int[0];

  int[] edgeVariables = new int[0];

  /** The edges at a detector form a list, from {@link #firstEdges} through here to NONE. */
  int[] nextEdges = new int[0];

  final int[] firstEdges;

  /** The detectors that fired or have a variable. */
  final IntList touched = new IntList();

  final boolean[] fired;

  /** For each detector, whether the hard decision and the syndrome disagree on it. */
  final boolean[] unsatisfied;

  int unsatisfiedCount;

  ActiveColumns(MergedErrors matrix) {
    detectorsOf = matrix.detectorsOf;
    variableOf = new int[matrix.columns()];
    firstEdges = new int[matrix.detectors()];
    Arrays.fill(variableOf, NONE);
    Arrays.fill(firstEdges, NONE);
    fired = new boolean[matrix.detectors()];
    unsatisfied = new boolean[matrix.detectors()];
  }

  /** Starts a shot, with no variables. */
  void start(IntList syndrome) {
    for (int variable = 0; variable < size; variable++) {
      variableOf[columns[variable]] = NONE;
    }
    for (int i = 0; i < touched.size(); i++) {
      int detector = touched.get(i);
      firstEdges[detector] = NONE;
      fired[detector] = false;
      unsatisfied[detector] = false;
    }
    size = 0;
    touched.clear();
    for (int i = 0; i < syndrome.size(); i++) {
      int detector = syndrome.get(i);
      touched.add(detector);
      fired[detector] = true;
      unsatisfied[detector] = true;
    }
    unsatisfiedCount = syndrome.size();
  }

  int edges() {
    return starts[size];
  }

  /** Returns a column's variable, or NONE if it is not active. */
  int variableOf(int column) {
    return variableOf[column];
  }

  /** Makes a column active, and returns its variable. */
  int add(int column) {
    makeRoom(detectorsOf.weight(column));
    int edge = edges();
    for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++, edge++) {
      int detector = detectorsOf.column(one);
      if (firstEdges[detector] == NONE && !fired[detector]) {
        touched.add(detector);
      }
      edgeDetectors[edge] = detector;
      edgeVariables[edge] = size;
      nextEdges[edge] = firstEdges[detector];
      firstEdges[detector] = edge;
    }
    columns[size] = column;
    posteriors[size] = 0;
    decided[size] = false;
    variableOf[column] = size;
    starts[size + 1] = edge;
    return size++;
  }

  /** Puts a variable into the hard decision, or takes it out. */
  void toggle(int variable) {
    decided[variable] ^= true;
    for (int edge = starts[variable]; edge < starts[variable + 1]; edge++) {
      int detector = edgeDetectors[edge];
      unsatisfied[detector] ^= true;
      unsatisfiedCount += unsatisfied[detector] ? 1 : -1;
    }
  }

  /** Fills a list with the columns of the hard decision, rising. */
  void listDecided(IntList list) {
    list.clear();
    for (int variable = 0; variable < size; variable++) {
      if (decided[variable]) {
        list.add(columns[variable]);
      }
    }
    list.cancelPairs(0);
  }

  private void makeRoom(int moreEdges) {
    if (size == columns.length) {
      int room = size + size / 2 + 16;
      columns = Arrays.copyOf(columns, room);
      starts = Arrays.copyOf(starts, room + 1);
      posteriors = Arrays.copyOf(posteriors, room);
      decided = Arrays.copyOf(decided, room);
    }
    if (edges() + moreEdges > edgeDetectors.length) {
      int room = edges() + edges() / 2 + moreEdges;
      edgeDetectors = Arrays.copyOf(edgeDetectors, room);
      edgeVariables = Arrays.copyOf(edgeVariables, room);
      nextEdges = Arrays.copyOf(nextEdges, room);
    }
  }
}
