package org.cellulate.io.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Words;

/** Tells X checks from Z checks by the names of their files. */
public final class MatrixNames {
  /** Parts words at all but letters and at a capital, and drops the x of a size such as 3x5. */
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "(?:(?<=\\d)[xX](?=\\d)|\\P{L})+|(?<=\\p{Ll})(?=\\p{Lu})|(?=\\p{Lu}\\p{Ll}{2})");

  private static final String CHECKS = "(?:[hgs]|pcm|checks?|stab(?:ili[sz]er)?s?|mat(?:rix)?)?";

  private MatrixNames() {}

  /** Returns the type of checks in the first of two files, if their names tell the two apart. */
  public static Optional<Basis> basisOfFirst(String first, String second) {
    List<String> firstParts = parts(first);
    List<String> secondParts = parts(second);
    // Folders count only where the files' own names are the same, as in x/h.mtx and z/h.mtx.
    for (int i = 1; i <= Math.min(firstParts.size(), secondParts.size()); i++) {
      String one = firstParts.get(firstParts.size() - i);
      String other = secondParts.get(secondParts.size() - i);
      if (!one.equals(other)) {
        return byOnlyDifference(one, other).or(() -> byWords(one, other));
      }
    }
    return Optional.empty();
  }

  /** Returns the type that one file's name gives, as {@code hx.csv} does. */
  static Optional<Basis> basisOf(String file) {
    List<String> parts = parts(file);
    return inWords(parts.get(parts.size() - 1));
  }

  /**
   * Raises the choice of order if a file calls its matrix by the other type than it is given as.
   */
  static void requireAgreement(InputFile source, String matrixName, Basis givenAs) {
    if (inWords(matrixName).equals(Optional.of(givenAs.other()))) {
      source.choose(
          Choice.Z_FIRST,
          "it is given as the %s checks, but its matrix is called %s."
              .formatted(givenAs, Words.quote(matrixName)));
    }
  }

  /** Returns the folders, and then the name without its extension. */
  private static List<String> parts(String file) {
    return List.of(file.replaceFirst("\\.[^./\\\\]*$", "").split("[/\\\\]", -1));
  }

  /** Names such as toricx and toricz differ in that one letter. */
  private static Optional<Basis> byOnlyDifference(String first, String second) {
    char[] one = first.toUpperCase(Locale.ROOT).toCharArray();
    char[] other = second.toUpperCase(Locale.ROOT).toCharArray();
    int at = Arrays.mismatch(one, other);
    if (at < 0
        || one.length != other.length
        || !Arrays.equals(one, at + 1, one.length, other, at + 1, other.length)) {
      return Optional.empty();
    }
    return switch ("" + one[at] + other[at]) {
      case "XZ" -> Optional.of(Basis.X);
      case "ZX" -> Optional.of(Basis.Z);
      default -> Optional.empty();
    };
  }

  private static Optional<Basis> byWords(String first, String second) {
    Optional<Basis> one = inWords(first);
    Optional<Basis> other = inWords(second);
    return one.equals(other) ? Optional.empty() : one.or(() -> other.map(Basis::other));
  }

  private static Optional<Basis> inWords(String name) {
    List<Basis> named =
        Arrays.stream(Basis.values())
            .filter(
                basis ->
                    BETWEEN_WORDS
                        .splitAsStream(name)
                        .anyMatch(word -> word.matches("(?i)" + CHECKS + basis + CHECKS)))
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }
}
