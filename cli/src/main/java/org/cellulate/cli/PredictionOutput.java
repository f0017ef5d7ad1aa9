package org.cellulate.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.cellulate.decode.shots.ShotFormat;
import org.cellulate.decode.shots.ShotStream;
import org.cellulate.decode.shots.ShotWriter;
import org.cellulate.internal.support.Json;
import org.jspecify.annotations.Nullable;

/**
 * Writes the predictions of {@code decode} as they come: in a shot format, or as one JSON value.
 */
final class PredictionOutput {
  private final OutputStream out;
  private final @Nullable ShotWriter writer;
  private final int observables;
  private boolean started;

  /** With no {@code format}, writes JSON. */
  PredictionOutput(OutputStream out, @Nullable ShotFormat format, int observables) {
    this.out = out;
    this.observables = observables;
    writer = format == null ? null : new ShotWriter(out, format, observables);
  }

  void add(byte[] predictions, int from) throws IOException {
    if (writer != null) {
      writer.write(predictions, from);
      return;
    }
    String bits = ShotFormat.bits(predictions, from, observables);
    print((started ? ",\"" : "{\"predictions\":[\"") + bits + "\"");
    started = true;
  }

  void finish(ShotStream.Counts counts, boolean hasErrors) throws IOException {
    if (writer != null) {
      writer.finish();
      return;
    }
    String rest = Json.toText(summary(counts, hasErrors)).substring(1);
    print((started ? "]," : "{\"predictions\":[],") + rest + "\n");
    out.flush();
  }

  static Map<String, @Nullable Object> summary(ShotStream.Counts counts, boolean hasErrors) {
    return Json.object("shots", counts.shots(), "errors", hasErrors ? counts.errors() : null);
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
