package org.cellulate.noise;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.cellulate.noise.symptom.Symptoms;

/** Writes a model in Stim's {@code .dem} format, with every number read back exactly. */
final class DemWriter {
  private static final int MOST_TEXTS_KEPT = 10_000;

  private DemWriter() {}

  static void write(ErrorModel model, Writer out) throws IOException {
    StringBuilder line = new StringBuilder();
    // A circuit has few distinct probabilities, and writing a double is slow.
    Map<Double, String> texts = new HashMap<>();
    for (int error = 0; error < model.errors(); error++) {
      if (texts.size() > MOST_TEXTS_KEPT) {
        texts.clear();
      }
      line.setLength(0);
      line.append("error(")
          .append(texts.computeIfAbsent(model.probability(error), DemWriter::number))
          .append(')');
      int bare = line.length();
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        String targets =
            Symptoms.describe(model.partDetectors().row(part), model.partObservables().row(part));
        // Stim allows no empty part beside a separator.
        if (!targets.isEmpty()) {
          line.append(line.length() == bare ? " " : " ^ ").append(targets);
        }
      }
      out.append(line.append('\n'));
    }
    writeDeclarations(model, out);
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
