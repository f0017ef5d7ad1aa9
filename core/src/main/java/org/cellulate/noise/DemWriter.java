package org.cellulate.noise;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a model in Stim's {@code .dem} format, with every number read back exactly. */
public final class DemWriter {
  private static final int MOST_TEXTS_KEPT = 10_000;

  private DemWriter() {}

  public static void write(ErrorModel model, Writer out) throws IOException {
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
        String targets = targets(model, part);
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

  static String targets(ErrorModel model, int part) {
    StringJoiner targets = new StringJoiner(" ");
    for (int detector : model.partDetectors().row(part)) {
      targets.add("D" + detector);
    }
    for (int observable : model.partObservables().row(part)) {
      targets.add("L" + observable);
    }
    return targets.toString();
  }

  private static String number(double value) {
    long whole = (long) value;
    return (double) whole == value && Math.abs(value) < 1e15
        ? Long.toString(whole)
        : Double.toString(value).replace('E', 'e');
  }
}
