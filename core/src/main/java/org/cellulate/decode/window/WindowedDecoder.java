package org.cellulate.decode.window;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.engine.SumsModTwo;
import org.cellulate.decode.window.WindowCutter.CompiledWindow;
import org.cellulate.decode.window.WindowPlan.Twin;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/** One thread's decoder for each kind of window. It predicts, and keeps no correction. */
public final class WindowedDecoder implements ShotDecoder {
  /** A window with its decoder, and room for the detectors that fired in it. */
  record OpenWindow(CompiledWindow window, ShotDecoder decoder, int[] fired) {}

  final WindowedModel model;
  private final Map<Twin, OpenWindow> windows = new HashMap<>();
  private final ShotStream shot;
  private final Signatures signatures;

  WindowedDecoder(WindowedModel model) {
    this.model = model;
    shot = newShot();
    SparseMatrix.Builder each = SparseMatrix.builder(model.plan.model.observables());
    for (int observable = 0; observable < model.plan.model.observables(); observable++) {
      each.addRow(observable);
    }
    signatures = Signatures.of(each.build());
  }

  /** Returns the shot that {@link #tryDecode} fills, and that the other methods describe. */
  public ShotStream shot() {
    return shot;
  }

  /** Returns another shot, since this thread may have several under way. */
  public ShotStream newShot() {
    return new ShotStream(this);
  }

  OpenWindow open(Twin twin) {
    OpenWindow open = windows.get(twin);
    if (open == null) {
      CompiledWindow window = model.window(twin);
      open = new OpenWindow(window, window.model().newDecoder(), new int[window.reads().length()]);
      windows.put(twin, open);
    }
    return open;
  }

  @Override
  public boolean tryDecode(int[] fired, int count) {
    shot.start();
    for (int i = 0; i < count; i++) {
      if (i > 0 && fired[i] < fired[i - 1]) {
        int[] rising = Arrays.copyOf(fired, count);
        Arrays.sort(rising);
        return tryDecode(rising, count);
      }
      shot.add(fired[i]);
    }
    return shot.finish();
  }

  @Override
  public ShotDecoder withProbabilities(int[] errors, double[] probabilities, int count) {
    throw model.refusal("shot its own probabilities");
  }

  @Override
  public long low() {
    return SumsModTwo.low(signatures, shot.prediction());
  }

  @Override
  public long high() {
    return SumsModTwo.high(signatures, shot.prediction());
  }

  @Override
  public void addObservables(IntList flipped) {
    flipped.addAll(shot.prediction());
  }

  @Override
  public double weight() {
    throw model.refusal("weights");
  }

  @Override
  public void gaps(double[] gaps) {
    throw model.refusal("gaps");
  }

  @Override
  public Optional<int[]> errors() {
    throw model.refusal("correction");
  }
}
