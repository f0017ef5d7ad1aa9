package org.cellulate.simulate.curves;

import org.jspecify.annotations.Nullable;

/**
 * How results become curves.
 *
 * @param label the words for each curve, or null to name it by what sets it apart
 */
public record CurveSettings(XAxis x, RateUnit unit, @Nullable LabelTemplate label) {
  public static final CurveSettings USUAL = new CurveSettings(XAxis.STRENGTH, RateUnit.SHOT, null);

  public CurveSettings with(XAxis x) {
    return new CurveSettings(x, unit, label);
  }

  public CurveSettings with(RateUnit unit) {
    return new CurveSettings(x, unit, label);
  }

  public CurveSettings with(LabelTemplate label) {
    return new CurveSettings(x, unit, label);
  }
}
