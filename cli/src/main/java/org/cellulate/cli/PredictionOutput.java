package org.cellulate.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.cellulate.decode.matching.ShotFormat;
import org.cellulate.decode.matching.ShotShape;
import org.cellulate.decode.matching.ShotStream;
import org.cellulate.internal.support.Json;
import org.jspecify.annotations.Nullable;

/**
 * Writes the predictions of {@code decode} as they come: in a shot format, or as one JSON value.
 */
final class PredictionOutput {
  private final OutputStream out;
  private final @Nullable ShotFormat format;
  private final ShotShape shape;
  private boolean started;

  /** With no {@code format}, writes JSON. */
  PredictionOutput(OutputStream out, @Nullable ShotFormat format, ShotShape shape) {
    this.out = out;
    this.format = format;
    this.shape = shape;
  }

  void add(byte[] predictions, int from) throws IOException {
    if (format != null) {
      format.write(predictions, from, shape.observables(), out);
      return;
    }
    String bits = ShotFormat.bits(predictions, from, shape.observables());
    print((started ? ",\"" : "{\"predictions\":[\"") + bits + "\"");
    started = true;
  }

  void finish(ShotStream.Counts counts) throws IOException {
    if (format == null) {
      String rest = Json.toText(summary(counts, shape)).substring(1);
      print((started ? "]," : "{\"predictions\":[],") + rest + "\n");
    }
    out.flush();
  }

  static Map<String, @Nullable Object> summary(ShotStream.Counts counts, ShotShape shape) {
    Long errors = shape.includesObservables() ? counts.errors() : null;
    return Json.object("shots", counts.shots(), "errors", errors);
  }

  /** Returns a stream that passes ASCII on to {@code text}. */
  static OutputStream ascii(PrintWriter text) {
    return new OutputStream() {
      @Override
      public void write(int value) {
        text.write(value);
      }

      @Override
      public void write(byte[] bytes, int from, int length) {
        text.write(new String(bytes, from, length, StandardCharsets.US_ASCII));
      }

      @Override
      public void flush() {
        text.flush();
      }
    };
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.US_ASCII));
  }
}
