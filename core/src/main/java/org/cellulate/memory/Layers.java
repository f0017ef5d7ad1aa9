package org.cellulate.memory;

import java.io.Serializable;
import java.util.OptionalInt;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;

/** How many layers of two-qubit gates a round may have. Immutable. */
public final class Layers implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int AUTO = -1;

  private final int most;

  private Layers(int most) {
    this.most = most;
  }

  /**
   * Returns the default: the shortest round, layers of H included, that is found to keep the
   * distance.
   */
  public static Layers auto() {
    return new Layers(AUTO);
  }

  /** Returns the schedule of the greatest distance that is found within so many layers. */
  public static Layers atMost(int layers) {
    return new Layers(Math.max(0, layers));
  }

  /** Reads {@code auto} or a number. */
  public static Layers parse(String text) {
    if (text.strip().equalsIgnoreCase("auto")) {
      return auto();
    }
    try {
      return atMost(Integer.parseInt(text.strip()));
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "the layers must be a whole number or auto, not " + Words.quote(text) + ".", e);
    }
  }

  /** Returns the most layers, unless they are chosen automatically. */
  public OptionalInt limit() {
    return most == AUTO ? OptionalInt.empty() : OptionalInt.of(most);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layers that && most == that.most;
  }

  @Override
  public int hashCode() {
    return most;
  }

  @Override
  public String toString() {
    return most == AUTO ? "auto" : Integer.toString(most);
  }
}
