package org.cellulate.io.format;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Judges the functions that are called on a written matrix, none of which is ever run. */
final class FunctionCalls {
  private static final Pattern CHANGES_IT =
      Pattern.compile(
          "(?i)transpos|adjoint|hcat|hstack|column|cbind|kron|circ|diag|null|kernel|shape|flip|rot"
              + "|roll|block|flatten|concat|toeplitz|inv|repmat|tile|permut|reverse");
  private static final Pattern KEEPS_IT =
      Pattern.compile(
          "(?i)(.*\\.)?(\\w*(matrix|array|tensor|vector)(form|space)?|mat|gf2?|f2?|k|ms|mod|bool|logical"
              + "|sparse|full|double|(u?int|float)\\d*|dataframe|list|tuple|vstack|vcat|rbind|c|print"
              + "|display|any|integer|copy|deepcopy|constant)");

  private final TextFile text;
  private final Set<String> seen = new HashSet<>();

  FunctionCalls(TextFile text) {
    this.text = text;
  }

  /** Refuses a function, unless it is known to leave a matrix as it is. */
  void check(String name) {
    if (name.isEmpty() || !seen.add(name)) {
      return;
    }
    if (CHANGES_IT.matcher(name).find()) {
      throw unsupported(name);
    }
    if (!KEEPS_IT.matcher(name).matches()) {
      throw text.error(
          Words.quote(name)
              + " may change the matrix, and is not worked out. Print the result or, if it keeps"
              + " the entries as they stand, remove the name.");
    }
  }

  /** Says whether an argument after the matrix only names GF(2), as in mod(H, 2) and gf(H, 1). */
  boolean takesArgument(String name, String argument) {
    return argument.equals("2")
        ? name.matches("(?i)(.*\\.)?mod\\.?")
        : argument.equals("1") && name.equals("gf");
  }

  BadInputException unsupported(String operation) {
    return text.error(
        Words.quote(operation)
            + " would rearrange the matrix, and is not worked out. Print the result.");
  }
}
