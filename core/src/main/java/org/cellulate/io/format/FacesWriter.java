package org.cellulate.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellulate.design.Design;
import org.cellulate.surface.Surface;

/** Writes a surface, or the one that a chip forms, as {@code .faces}. */
final class FacesWriter {
  /** The first line of each file that is written. It rules out any other way to write inverses. */
  static final String HEADER =
      "# One face a line: its edges in order, with ' after one walked backwards.";

  private static final Pattern SAFE_NAME = Pattern.compile("[\\p{L}\\p{N}_.+-]+");

  private FacesWriter() {}

  static void write(Design<?> design, Writer out, WriteSettings settings) throws IOException {
    Surface surface = design.asSurface().surface().orElseThrow();
    boolean ownNames = areSafe(design.edgeNames());
    IntFunction<String> name = ownNames ? design.edgeNames()::get : numberedNames(surface);
    out.write(HEADER + "\n");
    for (int face = 0; face < surface.faces(); face++) {
      for (int side = surface.start(face); side < surface.end(face); side++) {
        out.write(name.apply(surface.edge(side)));
        out.write(surface.isBackward(side) ? "'" : "");
        out.write(side + 1 < surface.end(face) ? ' ' : '\n');
      }
    }
    int[] open = IntStream.range(0, surface.edges()).filter(surface::isOpen).toArray();
    for (int i = 0; i < open.length; i++) {
      out.write((i % 16 == 0 ? "open: " : "") + name.apply(open[i]));
      out.write(i % 16 == 15 || i + 1 == open.length ? '\n' : ' ');
    }
    if (!keepsQubitNumbers(surface)) {
      settings.note(
          ".faces numbers qubits in order of first appearance, so they read back with other numbers"
              + (ownNames ? "" : " (the edge named q7 was qubit 7)")
              + ". Write .json to keep them.");
    }
  }

  private static boolean areSafe(List<String> names) {
    return !names.isEmpty()
        && names.stream().allMatch(name -> SAFE_NAME.matcher(name).matches())
        && names.stream().map(FacesReader::name).distinct().count() == names.size();
  }

  /** Names qubits q0, q1, ... and open edges b0, b1, ... */
  private static IntFunction<String> numberedNames(Surface surface) {
    int[] numbers = new int[surface.edges()];
    int qubits = 0;
    for (int edge = 0; edge < numbers.length; edge++) {
      numbers[edge] = surface.isOpen(edge) ? edge - qubits : qubits++;
    }
    return edge -> (surface.isOpen(edge) ? "b" : "q") + numbers[edge];
  }

  private static boolean keepsQubitNumbers(Surface surface) {
    int lastSide = -1;
    for (int edge = 0; edge < surface.edges(); edge++) {
      if (!surface.isOpen(edge)) {
        if (surface.side(edge) < lastSide) {
          return false;
        }
        lastSide = surface.side(edge);
      }
    }
    return true;
  }
}
