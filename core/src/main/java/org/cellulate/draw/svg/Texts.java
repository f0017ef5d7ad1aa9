package org.cellulate.draw.svg;

import java.util.ArrayList;
import java.util.List;

/** Fits names into a picture. */
public final class Texts {
  private Texts() {}

  /** Estimates the width of text, erring on the wide side, with no need for fonts. */
  public static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(Texts::ems).sum();
  }

  private static double ems(int letter) {
    if (" .,:;'|![]()/-fijlrt".indexOf(letter) >= 0) {
      return 0.33;
    }
    if (letter >= 0x2e80) {
      return 1;
    }
    return Character.isUpperCase(letter) || letter == 'm' || letter == 'w' ? 0.78 : 0.57;
  }

  /** Breaks a text at its spaces into lines of a width. The empty text has no line. */
  public static List<String> wrap(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isBlank() ? new String[0] : text.strip().split(" +", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word, size) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  /** Cuts the middle out of a text that has more than {@code most} characters. */
  public static String shorten(String text, int most) {
    int[] letters = text.codePoints().toArray();
    int half = (most - 1) / 2;
    return letters.length <= most
        ? text
        : new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
  }

  /** Drops the folders from the names of files, which mean nothing to a picture's readers. */
  public static String withoutFolders(String name) {
    return name.matches("squab:.*|.*\\.\\w+")
        ? name.replaceAll("(?<=^|[,:])[^,:]*[/\\\\]", "")
        : name;
  }
}
