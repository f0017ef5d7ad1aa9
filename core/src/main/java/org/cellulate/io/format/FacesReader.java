package org.cellulate.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

  /** Names such as A or -a that walk another edge backwards, each with that edge. */
  private final Map<String, String> inverses = new HashMap<>();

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
    if (source.mayHaveTitle() && faceLines.size() > 1 && isTitle(faceLines.get(0))) {
      faceLines.remove(0);
    }
    FaceList faces = faces();
    if (findInverses(faces)) {
      edges.clear();
      names.clear();
      faces = faces();
    }
    for (Line line : openLines) {
      open(faces, line);
    }
    return Design.of(source.name(), faces.build()).withEdgeNames(names);
  }

  private FaceList faces() {
    String advice = "If these are different edges, give each its own name.";
    FaceList faces =
        new FaceList(source, true, edge -> "edge " + Words.quote(names.get(edge)), advice);
    faceLines.forEach(line -> addFace(faces, line));
    return faces;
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
      if (name.indexOf(TextFile.UNDECODED) >= 0) {
        throw faces.refuse(
            line.number(), "the name " + Words.quote(word) + " " + TextFile.NOT_UTF_8);
      }
      boolean backward = (inverseMark(word) > 0) != inverses.containsKey(name);
      name = inverses.getOrDefault(name, name);
      Integer known = edges.putIfAbsent(name, names.size());
      if (known == null) {
        names.add(name);
      }
      faces.addSide(known == null ? names.size() - 1 : known, backward, line.number());
    }
    faces.endFace();
  }

  private void open(FaceList faces, Line line) {
    for (String word : LineFields.split(text, line.text())) {
      Integer edge = edges.get(inverses.getOrDefault(name(word), name(word)));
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

  /** Any words make a face, so a title shows only as a first line that is unlike the rest. */
  private boolean isTitle(Line first) {
    List<String> words = LineFields.split(text, first.text());
    Set<String> own = words.stream().map(FacesReader::name).collect(Collectors.toSet());
    if (!PROSE.matcher(first.text()).find()
        || words.stream().anyMatch(word -> inverseMark(word) > 0)
        || namesAny(openLines, own)
        || firstLine().startsWith("#")) {
      return false;
    }
    String doubt =
        "line %s, %s, may be a title or a face."
            .formatted(first.number(), Words.quote(first.text()));
    Choice.Answer skip =
        new Choice.Answer(
            Choice.TITLE.yes.option(), "" + first.number(), Choice.TITLE.yes.effect());
    List<Line> rest = faceLines.subList(1, faceLines.size());
    if (!namesAny(rest, own)) {
      return source.choose(Choice.TITLE, doubt, skip);
    }
    // A face that is glued on wrongly must not pass for a title because the rest is a surface.
    return rest.stream().noneMatch(line -> PROSE.matcher(line.text()).find())
        && source.requireAnswer(Choice.TITLE, doubt, skip);
  }

  private boolean namesAny(List<Line> lines, Set<String> edgeNames) {
    return lines.stream()
        .flatMap(line -> LineFields.split(text, line.text()).stream())
        .anyMatch(word -> edgeNames.contains(name(word)));
  }

  /** Returns the first line that is not blank, with its comment. */
  private String firstLine() {
    try (TextFile again = source.text()) {
      String line = again.nextLine();
      while (line != null && line.isBlank()) {
        line = again.nextLine();
      }
      return line == null ? "" : line.strip();
    }
  }

  /** Some write the inverse of a as A or -a. Says whether any such pair is to be glued. */
  private boolean findInverses(FaceList faces) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (int edge = 0; edge < names.size(); edge++) {
      if (faces.sides(edge) == 1) {
        String name = names.get(edge);
        String like = name.startsWith("-") ? name.substring(1) : name.toLowerCase(Locale.ROOT);
        Integer other = edges.get(like);
        if (other != null && other != edge && faces.sides(other) == 1) {
          pairs.put(name, like);
        }
      }
    }
    if (pairs.isEmpty() || firstLine().equals(FacesWriter.HEADER)) {
      return false;
    }
    Map.Entry<String, String> example = pairs.entrySet().iterator().next();
    if (source.choose(
        Choice.INVERSE_NAMES,
        "%s may be %s walked backwards."
            .formatted(Words.quote(example.getKey()), Words.quote(example.getValue())))) {
      inverses.putAll(pairs);
    }
    return !inverses.isEmpty();
  }
}
