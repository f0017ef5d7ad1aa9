package org.cellulate.io.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cellulate.design.Design;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;

/**
 * Reads a tiling saved by SQUAB: its edges by their ends, its faces as sets of edges, and perhaps
 * its open edges and coordinates. Edges keep their numbers.
 */
final class SquabReader {
  private final String stem;
  private final ReadSettings settings;

  /** Each edge's tail and head. */
  private final IntList ends = new IntList();

  private final IntList vertexOfSide = new IntList();
  private final IntList lines = new IntList();
  private int vertices;

  private SquabReader(String stem, ReadSettings settings) {
    this.stem = stem;
    this.settings = settings;
  }

  static Design<?> read(String name, ReadSettings settings) {
    return new SquabReader(stem(name), settings).read();
  }

  static List<Path> files(String name) {
    return Stream.of("edges", "faces", "doEdges", "coordinates")
        .map(part -> part(stem(name), part))
        .filter(Files::exists)
        .toList();
  }

  private static String stem(String name) {
    return name.replaceFirst("(?i)_(edges|faces|doEdges|coordinates)\\.txt$", "");
  }

  private Design<?> read() {
    readEdges(InputFile.of(part("edges"), settings));
    FaceList faces = readFaces(InputFile.of(part("faces"), settings));
    if (Files.exists(part("doEdges"))) {
      readOpenEdges(InputFile.of(part("doEdges"), settings), faces);
    }
    PointList points = Files.exists(part("coordinates")) ? readPoints() : null;
    return faces.design(vertexOfSide, vertices, 0, lines::get, points);
  }

  private Path part(String part) {
    return part(stem, part);
  }

  /** Finds a file in any letter case, since a missed optional one would change the code. */
  private static Path part(String stem, String part) {
    Path file = FileNames.path(stem + "_" + part + ".txt");
    Path folder = file.toAbsolutePath().getParent();
    String[] siblings = Files.exists(file) || folder == null ? null : folder.toFile().list();
    return Stream.ofNullable(siblings)
        .flatMap(Arrays::stream)
        .filter(String.valueOf(file.getFileName())::equalsIgnoreCase)
        .sorted()
        .map(file::resolveSibling)
        .findFirst()
        .orElse(file);
  }

  private int edges() {
    return ends.size() / 2;
  }

  private void readEdges(InputFile source) {
    try (NumberStream numbers = new NumberStream(source)) {
      vertices = numbers.nextCount("vertices");
      int edges = numbers.nextCount("edges");
      source.requireQubits(edges);
      while (edges() < edges) {
        ends.add(numbers.nextInt("a vertex's number", 0, vertices - 1));
      }
      numbers.requireEnd(Words.count(edges, "edge"));
    }
  }

  private FaceList readFaces(InputFile source) {
    FaceList faces =
        new FaceList(source, true, edge -> "edge " + edge, "Give each edge its own number.");
    try (NumberStream numbers = new NumberStream(source)) {
      int count = numbers.nextCount("faces");
      while (lines.size() < count) {
        int length = numbers.nextInt("a face's length", 1, 2 * edges());
        lines.add(numbers.lineNumber());
        int[] listed = new int[length];
        Arrays.setAll(listed, side -> numbers.nextInt("an edge's number", 0, edges() - 1));
        addFace(faces, listed);
      }
      numbers.requireEnd(Words.count(count, "face"));
    }
    for (int edge = 0; edge < edges(); edge++) {
      if (faces.sides(edge) == 0) {
        throw source.refuse("edge " + edge + " is on no face.");
      }
    }
    return faces;
  }

  private void addFace(FaceList faces, int[] listed) {
    int line = lines.get(lines.size() - 1);
    int[] firstEnds = EdgeCycle.walk(listed, ends);
    if (firstEnds == null) {
      throw faces.refuse(line, "the edges of face " + (lines.size() - 1) + " do not form a cycle.");
    }
    for (int end : firstEnds) {
      // Its ends cannot show which way a loop runs, so its two sides are taken to be opposite.
      boolean isLoop = ends.get(end) == ends.get(end ^ 1);
      faces.addSide(end / 2, isLoop ? faces.sides(end / 2) > 0 : end % 2 == 1, line);
      vertexOfSide.add(ends.get(end));
    }
    faces.endFace();
  }

  private void readOpenEdges(InputFile source, FaceList faces) {
    try (NumberStream numbers = new NumberStream(source)) {
      int count = numbers.nextCount("open edges");
      for (int i = 0; i < count; i++) {
        faces.open(numbers.nextInt("an edge's number", 0, edges() - 1), numbers::error);
      }
      numbers.requireEnd(Words.count(count, "open edge"));
    }
  }

  private PointList readPoints() {
    PointList points = new PointList();
    try (NumberStream numbers = new NumberStream(InputFile.of(part("coordinates"), settings))) {
      while (points.size() < vertices) {
        points.add(numbers.nextNumber("a vertex's x"), numbers.nextNumber("a vertex's y"), 0);
      }
      numbers.requireEnd("x and y of " + vertices + " vertices");
    }
    return points;
  }
}
