package org.cellulate.noise;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.symptom.Reach;

/** Writes a model in Stim's {@code .dem} format, with every number read back exactly. */
final class DemWriter {
  private static final int MOST_TEXTS_KEPT = 10_000;
  private static final int CHUNK = 1 << 13;

  private DemWriter() {}

  static void write(ErrorModel model, Writer out) throws IOException {
    List<ModelBlock> blocks = model.blocks().body();
    for (ModelBlock block : blocks) {
      write(block, "", /* isWhole= */ blocks.size() == 1, out);
    }
    if (model.observables() > 0) {
      out.write("logical_observable L" + (model.observables() - 1) + "\n");
    }
  }

  private static void write(ModelBlock block, String indent, boolean isWhole, Writer out)
      throws IOException {
    if (block.isLoop()) {
      out.write(indent + "repeat " + block.repeats() + " {\n");
      for (ModelBlock inner : block.body()) {
        write(inner, indent + "    ", /* isWhole= */ false, out);
      }
      out.write(indent + "}\n");
      return;
    }
    ErrorModel model = block.errors();
    writeErrors(model, indent, out);
    // The last detector fixes the size of a shot. But a later stretch may give it its coordinates,
    // which Stim takes from the first declaration, so a stretch declares it only if it must.
    int last = model.detectors() - 1;
    boolean declaresLast = isWhole || Reach.highest(model, 0, model.errors()) < last;
    for (int detector = 0; detector <= last; detector++) {
      double[] place = model.coordinates(detector);
      if (place.length > 0 || (detector == last && declaresLast)) {
        out.write(indent + "detector" + arguments(place) + " D" + detector + "\n");
      }
    }
    ModelBlock.Shift shift = block.shiftOfPass();
    if (shift.detectors() > 0 || shift.coordinates().length > 0) {
      String arguments = arguments(shift.coordinates());
      out.write(indent + "shift_detectors" + arguments + " " + shift.detectors() + "\n");
    }
  }

  private static void writeErrors(ErrorModel model, String indent, Writer out) throws IOException {
    StringBuilder text = new StringBuilder();
    // A circuit has few distinct probabilities, and writing a double is slow.
    Map<Double, String> texts = new HashMap<>();
    for (int error = 0; error < model.errors(); error++) {
      if (texts.size() > MOST_TEXTS_KEPT) {
        texts.clear();
      }
      text.append(indent)
          .append("error")
          .append(tag(model, error))
          .append('(')
          .append(texts.computeIfAbsent(model.probability(error), DemWriter::number))
          .append(')');
      int bare = text.length();
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        // Stim allows no empty part beside a separator.
        if (text.length() > bare
            && model.partDetectors().weight(part) + model.partObservables().weight(part) > 0) {
          text.append(" ^");
        }
        appendRow(text, 'D', model.partDetectors(), part);
        appendRow(text, 'L', model.partObservables(), part);
      }
      text.append('\n');
      if (text.length() > CHUNK) {
        out.append(text);
        text.setLength(0);
      }
    }
    out.append(text);
  }

  private static String tag(ErrorModel model, int error) {
    if (model.channelStart(error) < error) {
      return "[" + DemInstruction.EXCLUDES_PREVIOUS + "]";
    }
    return model.isHeralded(error) ? "[" + DemInstruction.HERALDED + "]" : "";
  }

  private static void appendRow(StringBuilder text, char letter, SparseMatrix rows, int row) {
    for (int one = rows.start(row); one < rows.end(row); one++) {
      text.append(' ').append(letter).append(rows.column(one));
    }
  }

  private static String arguments(double[] numbers) {
    StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (double value : numbers) {
      arguments.add(number(value));
    }
    return arguments.toString();
  }

  private static String number(double value) {
    long whole = (long) value;
    return (double) whole == value && Math.abs(value) < 1e15
        ? Long.toString(whole)
        : Double.toString(value).replace('E', 'e');
  }
}
