package org.cellulate.simulate.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/** Reads the noise strengths of a sweep. */
public final class Strengths {
  static final int MAX_POINTS = 10_000;

  /** Few enough digits that a point of a range is the number that a user would type for it. */
  private static final MathContext DIGITS = new MathContext(12);

  private Strengths() {}

  /** Reads a list such as {@code 0.01,0.02}, in which {@code FROM:TO:POINTS} is even steps. */
  public static double[] parse(String text) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (String item : text.split(",", -1)) {
      String[] parts = item.split(":", -1);
      if (parts.length == 1) {
        values.add(probability(item).doubleValue());
      } else if (parts.length == 3) {
        range(probability(parts[0]), probability(parts[1]), parts[2].strip()).forEach(values);
      } else {
        throw new BadInputException(
            "a range of p is FROM:TO:POINTS, as in 0.01:0.1:10, not " + Words.quote(item) + ".");
      }
    }
    return values.build().toArray();
  }

  /** Checks strengths from any source, and drops repeats. */
  public static double[] distinct(double[] strengths) {
    for (double p : strengths) {
      if (!(p >= 0 && p <= 1)) {
        throw outOfRange(String.valueOf(p));
      }
    }
    if (strengths.length == 0 || strengths.length > MAX_POINTS) {
      throw new BadInputException(
          "a sweep takes from 1 to %s values of p, not %s."
              .formatted(Words.number(MAX_POINTS), Words.number(strengths.length)));
    }
    return DoubleStream.of(strengths).map(Math::abs).distinct().toArray();
  }

  private static DoubleStream range(BigDecimal from, BigDecimal to, String points) {
    int count = points.matches("\\d{1,9}") ? Integer.parseInt(points) : 0;
    if (count < (from.compareTo(to) == 0 ? 1 : 2) || count > MAX_POINTS) {
      throw new BadInputException(
          "in FROM:TO:POINTS, POINTS is how many values of p to take, from 2 to %s, not %s."
              .formatted(Words.number(MAX_POINTS), Words.quote(points)));
    }
    BigDecimal steps = BigDecimal.valueOf(Math.max(1, count - 1));
    BigDecimal step = to.subtract(from).divide(steps, MathContext.DECIMAL128);
    return IntStream.range(0, count)
        .mapToObj(i -> i == count - 1 ? to : from.add(step.multiply(new BigDecimal(i)), DIGITS))
        .mapToDouble(BigDecimal::doubleValue);
  }

  private static BigDecimal probability(String text) {
    try {
      double p = new BigDecimal(text.strip()).doubleValue();
      if (p < 0 || p > 1) {
        throw outOfRange(text.strip());
      }
      return BigDecimal.valueOf(p);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "p must be a number from 0 to 1, not "
              + Words.quote(text)
              + ". Give a list, as in 0.01,0.02, or FROM:TO:POINTS.",
          e);
    }
  }

  private static BadInputException outOfRange(String p) {
    return new BadInputException("p is a probability, so it must be from 0 to 1, not " + p + ".");
  }
}
