package org.cellulate.noise;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.cellulate.gf2.SparseMatrix;

/** Writes a model in Stim's {@code .dem} format, with every number read back exactly. */
final class DemWriter {
  private static final int MOST_TEXTS_KEPT = 10_000;
  private static final int CHUNK = 1 << 13;

  private DemWriter() {}

  static void write(ErrorModel model, Writer out) throws IOException {
    StringBuilder text = new StringBuilder();
    // A circuit has few distinct probabilities, and writing a double is slow.
    Map<Double, String> texts = new HashMap<>();
    for (int error = 0; error < model.errors(); error++) {
      if (texts.size() > MOST_TEXTS_KEPT) {
        texts.clear();
      }
      text.append("error")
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
    writeDeclarations(model, out);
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

  /** The last detector and observable are always declared, since they fix the size of a shot. */
  private static void writeDeclarations(ErrorModel model, Writer out) throws IOException {
    for (int detector = 0; detector < model.detectors(); detector++) {
      double[] place = model.coordinates(detector);
      if (place.length > 0 || detector == model.detectors() - 1) {
        StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
        for (double coordinate : place) {
          arguments.add(number(coordinate));
        }
        out.write("detector" + arguments + " D" + detector + "\n");
      }
    }
    if (model.observables() > 0) {
      out.write("logical_observable L" + (model.observables() - 1) + "\n");
    }
  }

  private static String number(double value) {
    long whole = (long) value;
    return (double) whole == value && Math.abs(value) < 1e15
        ? Long.toString(whole)
        : Double.toString(value).replace('E', 'e');
  }
}
