package org.cellulate.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellulate.internal.support.Json;
import org.jspecify.annotations.Nullable;

/**
 * The noise strength at which the curves of one family of codes cross, or why none was found.
 * Immutable.
 *
 * <p>The log odds of failure are fitted to A + Bx + Cx², where x = ln(p / pc) d^(1/nu), and the
 * points farthest from pc are dropped until the rest fit.
 *
 * @param fit the fit, unless the curves do not cross clearly
 * @param reason why there is no fit, or else the empty text
 * @param distances those of the codes, rising. Whole ones are of type {@link Long}
 * @param group the value, a number or a text, of each key given to {@link Results#thresholdsBy}, in
 *     their order. It is the empty text where these results lack the key
 * @param label the words that {@link Results#label} gives these results, or else the empty text
 * @param warnings the differences between the curves that had to be taken for part of their size
 */
public record Threshold(
    Optional<Fit> fit,
    String reason,
    List<Number> distances,
    Map<String, Object> group,
    String label,
    List<String> warnings) {
  /** Returns the JSON object that {@code docs/plots.md} describes. */
  public String toJson() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    List<@Nullable Object> values = new ArrayList<>();
    group().values().forEach(value -> values.add(value.equals("") ? null : value));
    if (!values.isEmpty()) {
      json.put("group", values.size() == 1 ? values.get(0) : values);
    }
    if (!label().isEmpty()) {
      json.put("label", label());
    }
    json.put("threshold", fit().map(Fit::threshold).orElse(null));
    json.put("error", fit().map(Fit::error).orElse(null));
    json.put("distances", distances());
    fit().ifPresentOrElse(fit -> addDetails(fit, json), () -> json.put("reason", reason()));
    return Json.toText(json);
  }

  private static void addDetails(Fit fit, Map<String, @Nullable Object> json) {
    json.put("nu", fit.nu());
    json.put("nuError", fit.nuError());
    json.put("points", fit.points());
    json.put("chiSquared", fit.chiSquared());
    json.put("degreesOfFreedom", fit.degreesOfFreedom());
  }

  @Override
  public String toString() {
    return fit().map(Fit::toString).orElse("no threshold: " + reason());
  }

  /**
   * A fitted threshold. Its errors are statistical, and leave out the drift from small codes.
   *
   * @param threshold pc
   * @param error the standard error of pc
   * @param nu the critical exponent
   * @param nuError the standard error of nu
   * @param chiSquared the sum of the squared residuals, each in its own standard errors
   * @param degreesOfFreedom the number of points less the number of parameters
   * @param points how many points were near enough to pc to be fitted
   */
  public record Fit(
      double threshold,
      double error,
      double nu,
      double nuError,
      double chiSquared,
      int degreesOfFreedom,
      int points) {
    @Override
    public String toString() {
      return threshold() + " +/- " + error();
    }
  }
}
