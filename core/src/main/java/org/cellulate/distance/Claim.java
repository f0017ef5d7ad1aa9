package org.cellulate.distance;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;

/** What somebody says a code's parameters are. A part that is null is not claimed. */
public record Claim(@Nullable Integer n, @Nullable Integer k, @Nullable Integer d) {
  private static final Pattern FORM =
      Pattern.compile("[\\[⟦]{0,2}(\\d{1,9})(?:,(\\d{1,9})(?:,(\\d{1,9}))?)?[\\]⟧]{0,2}");

  /** Whether a claim holds. */
  public enum Truth {
    TRUE,
    FALSE,
    UNDECIDED
  }

  /** Whether a claim holds, and a sentence that says why. */
  public record Verdict(Truth truth, String reason) {}

  /** Reads {@code [[n,k,d]]}, {@code [[n,k]]}, or a distance alone. */
  public static Claim parse(String text) {
    Matcher parts = FORM.matcher(text.strip().replaceAll("\\s*([,\\[\\]])\\s*", "$1"));
    if (!parts.matches() || (parts.group(2) == null && parts.start(1) > 0)) {
      throw new BadInputException(
          Words.quote(text) + " is no claim. Write '[[n,k,d]]' or '[[n,k]]', or d alone.");
    }
    Integer first = Integer.valueOf(parts.group(1));
    if (parts.group(2) == null) {
      return new Claim(null, null, first);
    }
    Integer d = parts.group(3) == null ? null : Integer.valueOf(parts.group(3));
    return new Claim(first, Integer.valueOf(parts.group(2)), d);
  }

  public Verdict judge(Parameters found) {
    if (n != null && n != found.n()) {
      return isFalse("n is " + found.n() + ", not " + n);
    }
    if (k != null && k != found.k()) {
      return isFalse("k is " + found.k() + ", not " + k);
    }
    return found.distance().map(is -> judge(is.lower(), is.upper())).orElseGet(this::judgeNone);
  }

  /** Judges the claimed distance against its bounds. */
  public Verdict judge(int lower, int upper) {
    if (d == null || (d == lower && d == upper)) {
      return holds();
    }
    if (lower == upper) {
      return isFalse("d is " + lower + ", not " + d);
    }
    if (d > upper) {
      return isFalse("there is a logical operator of weight " + upper);
    }
    if (d < lower) {
      return isFalse("every logical operator has weight " + lower + " or more");
    }
    return new Verdict(
        Truth.UNDECIDED,
        "The claim %s is undecided: d is from %s to %s.".formatted(this, lower, upper));
  }

  boolean allows(int qubits, int logicalQubits) {
    return (n == null || n == qubits) && (k == null || k == logicalQubits);
  }

  boolean isDecidedBy(int lower, int upper) {
    return d == null || lower == upper || d < lower || d > upper;
  }

  /** Judges the claimed distance where there is no logical operator. */
  public Verdict judgeNone() {
    return d == null ? holds() : isFalse("there is no logical operator, and so no distance");
  }

  private Verdict holds() {
    return new Verdict(Truth.TRUE, "The claim " + this + " holds.");
  }

  private Verdict isFalse(String because) {
    return new Verdict(Truth.FALSE, "The claim " + this + " is false: " + because + ".");
  }

  @Override
  public String toString() {
    return n == null ? "d = " + d : "[[" + n + "," + k + (d == null ? "" : "," + d) + "]]";
  }
}
