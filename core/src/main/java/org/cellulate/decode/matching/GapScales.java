package org.cellulate.decode.matching;

/**
 * The factors that calibrate gaps.
 *
 * <p>A gap compares two corrections, but a class is as likely as all its corrections together. The
 * rival's class is the longer one and has more of them, the more so the noisier the model is. So a
 * gap is too large, by a factor that grows with the share of detectors that fire. The lines here
 * were fitted to the failures of surface and repetition codes in which 1% to 30% do.
 */
final class GapScales {
  /** The best factor falls no further in the noisiest models that were tried. */
  private static final double LEAST = 0.85;

  private GapScales() {}

  static double ofCorrelated(double detectionFraction) {
    return Math.max(LEAST, Math.min(1, 1.13 - 2 * detectionFraction));
  }

  static double ofEnsemble(double detectionFraction) {
    return Math.max(LEAST, Math.min(0.95, 1 - detectionFraction));
  }
}
