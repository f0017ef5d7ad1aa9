package org.cellulate.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Reads {@code .faces}: a line for each face, with the names of its edges in order. */
final class FacesReader {
  private static final Pattern OPEN = Pattern.compile("(?i)\"?open\\s*:(.*)");
  private static final Pattern PROSE = Pattern.compile("\\p{L}{3}");
  private static final Pattern WHOLE = Pattern.compile("(\\d+)\\.0+");
  private static final List<String> INVERSES = List.of("'", "^-1", "^{-1}", "⁻¹");

  private record Line(int number, String text) {}

  private final InputFile source;
  private final TextFile text;
  private final Map<String, Integer> edges = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Line> faceLines = new ArrayList<>();
  private final List<Line> openLines = new ArrayList<>();

  private FacesReader(InputFile source, TextFile text) {
    this.source = source;
    this.text = text;
  }

  static Design<?> read(InputFile source) {
    try (TextFile text = source.text()) {
      return new FacesReader(source, text).read();
    }
  }

  private Design<?> read() {
    for (String line = text.nextContent(); line != null; line = text.nextContent()) {
      Matcher open = OPEN.matcher(line);
      boolean isOpen = open.matches();
      (isOpen ? openLines : faceLines)
          .add(new Line((int) text.lineNumber(), isOpen ? open.group(1) : line));
    }
    if (hasProseOnTop()) {
      dropTitle();
    }
    String advice = "If these are different edges, give each its own name.";
    FaceList faces =
        new FaceList(source, true, edge -> "edge " + Words.quote(names.get(edge)), advice);
    faceLines.forEach(line -> addFace(faces, line));
    faceLines.clear();
    openLines.forEach(line -> open(faces, line));
    warnOfOtherInverses(faces);
    return Design.of(source.name(), faces.build()).withEdgeNames(names);
  }

  private void addFace(FaceList faces, Line line) {
    for (String word : LineFields.split(text, line.text())) {
      String name = name(word);
      if (name.isEmpty() || name.endsWith("'") || name.endsWith(":")) {
        throw faces.refuse(
            line.number(),
            Words.quote(word)
                + " is no edge. Write a name, with one ' straight after it to walk it backwards,"
                + " or start the line with open: to list open edges.");
      }
      Integer known = edges.putIfAbsent(name, names.size());
      if (known == null) {
        names.add(name);
      }
      faces.addSide(known == null ? names.size() - 1 : known, inverseMark(word) > 0, line.number());
    }
    faces.endFace();
  }

  private void open(FaceList faces, Line line) {
    for (String word : LineFields.split(text, line.text())) {
      Integer edge = edges.get(name(word));
      if (edge == null) {
        throw faces.refuse(
            line.number(),
            "the open edge " + Words.quote(word) + " is on no face. Is it mistyped?");
      }
      faces.open(edge, message -> faces.refuse(line.number(), message));
    }
  }

  private static int inverseMark(String word) {
    for (String mark : INVERSES) {
      if (word.endsWith(mark)) {
        return mark.length();
      }
    }
    return 0;
  }

  /** Returns the edge that a word walks. A spreadsheet may have turned the name 1 into 1.0. */
  static String name(String word) {
    String name = word.substring(0, word.length() - inverseMark(word));
    return name.indexOf('.') > 0 && WHOLE.matcher(name).matches()
        ? name.substring(0, name.indexOf('.'))
        : name;
  }

  private boolean hasProseOnTop() {
    return source.mayHaveTitle()
        && faceLines.size() > 1
        && faceLines.get(0).number() == 1
        && PROSE.matcher(faceLines.get(0).text()).find();
  }

  /** Any words make a face, so a title shows only by being glued to nothing. */
  private void dropTitle() {
    List<String> words = LineFields.split(text, faceLines.get(0).text());
    Set<String> own = words.stream().map(FacesReader::name).collect(Collectors.toSet());
    if (words.stream().anyMatch(word -> inverseMark(word) > 0)) {
      return;
    }
    List<String> rest =
        Stream.concat(faceLines.stream().skip(1), openLines.stream()).map(Line::text).toList();
    boolean moreProse = rest.stream().anyMatch(line -> PROSE.matcher(line).find());
    if (rest.stream()
        .flatMap(line -> LineFields.split(text, line).stream())
        .anyMatch(word -> own.contains(name(word)))) {
      if (!moreProse) {
        source.warn("line 1 is read as a face. If it is a title, start it with #.");
      }
      return;
    }
    if (moreProse) {
      throw source.refuse(
          "line 1 shares no edge with the rest, so it may be a title or a separate disc.\n"
              + "Give %s if it is a title, or %s if it is a face."
                  .formatted(
                      source.option("header-lines", "1"), source.option("header-lines", "0")));
    }
    source.warnOfTitle(1, faceLines.remove(0).text());
  }

  /** Some write the inverse of a as A or -a, which here would silently leave both unglued. */
  private void warnOfOtherInverses(FaceList faces) {
    for (int edge = 0; edge < names.size(); edge++) {
      if (faces.sides(edge) == 1) {
        String name = names.get(edge);
        String like = name.startsWith("-") ? name.substring(1) : name.toLowerCase(Locale.ROOT);
        Integer other = edges.get(like);
        if (other != null && other != edge && faces.sides(other) == 1) {
          source.warn(
              "%s and %s are read as two edges. To walk an edge backwards, put ' after its name."
                  .formatted(Words.quote(like), Words.quote(name)));
          return;
        }
      }
    }
  }
}
