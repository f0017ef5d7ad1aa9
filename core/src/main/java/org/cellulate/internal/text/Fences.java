package org.cellulate.internal.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes away the Markdown code fence that comes with text copied from a page or a chat. */
final class Fences {
  /** A word of Pauli letters after the ticks is data, not the name of a language. */
  private static final Pattern WHOLE_LINE =
      Pattern.compile(
          "(?i)\\s*+(`{3,}+|~{3,}+)\\s*+"
              + "((?![ixyz_\\d.]++\\s*+$)\\{?\\.?[a-z][\\w+#.-]*+}?(\\s++\\w++=\\S.*)?)?[\\s,;]*+");

  private static final Pattern TICKS = Pattern.compile("^\\s*+`{3,}+|(?<!`)`{3,}+\\s*+$");

  private Fences() {}

  /** Returns a line without a fence at either end, or null if it is nothing but a fence. */
  static @Nullable String remove(String line) {
    if (line.indexOf('`') < 0 && line.indexOf('~') < 0) {
      return line;
    }
    return WHOLE_LINE.matcher(line).matches() ? null : TICKS.matcher(line).replaceAll("");
  }
}
