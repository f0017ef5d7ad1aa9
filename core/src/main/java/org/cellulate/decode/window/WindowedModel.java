package org.cellulate.decode.window;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cellulate.BadInputException;
import org.cellulate.decode.GapKind;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.window.WindowCutter.CompiledWindow;
import org.cellulate.decode.window.WindowPlan.Twin;
import org.cellulate.internal.support.Lazy;
import org.cellulate.noise.ErrorModel;

/** Lets any decoder take a long model, in memory that does not grow with its passes. */
public final class WindowedModel implements CompiledModel {
  final WindowPlan plan;
  private final WindowCutter cutter;
  private final Function<ErrorModel, CompiledModel> compiler;
  private final Map<Twin, CompiledWindow> windows = new ConcurrentHashMap<>();
  private final Lazy<CompiledModel> whole;

  private WindowedModel(
      WindowPlan plan, boolean byParts, Function<ErrorModel, CompiledModel> compiler) {
    this.plan = plan;
    this.compiler = compiler;
    cutter = new WindowCutter(plan, byParts);
    whole = new Lazy<>(() -> compiler.apply(plan.model.unrolled()));
    // A decoder that cannot take the model says so now.
    CompiledWindow unused = window(plan.at(0));
  }

  /**
   * Compiles a model in windows, if it has a {@link WindowPlan}.
   *
   * @param byParts whether the decoder works on the parts of errors, which are split already
   */
  public static Optional<WindowedModel> of(
      ErrorModel model, boolean byParts, Function<ErrorModel, CompiledModel> compiler) {
    return WindowPlan.of(model).map(plan -> new WindowedModel(plan, byParts, compiler));
  }

  CompiledWindow window(Twin twin) {
    return windows.computeIfAbsent(twin, unused -> cutter.compile(twin, compiler));
  }

  @Override
  public WindowedDecoder newDecoder() {
    return new WindowedDecoder(this);
  }

  /** Returns the same decoder for the unrolled model, or refuses at once if that cannot fit. */
  public CompiledModel whole() {
    return whole.get();
  }

  @Override
  public BitSet detectorsThatMatter() {
    BitSet all = new BitSet();
    all.set(0, plan.model.detectors());
    return all;
  }

  @Override
  public List<GapKind> gapKinds() {
    throw refusal("gaps");
  }

  BadInputException refusal(String wanted) {
    return new BadInputException(
        "%s is so long that it is decoded in windows, which give no %s. Use fewer rounds."
            .formatted(plan.model.name(), wanted));
  }
}
