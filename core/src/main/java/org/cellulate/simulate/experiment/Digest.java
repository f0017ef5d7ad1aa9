package org.cellulate.simulate.experiment;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.cellulate.decode.window.WindowPlan;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;

/** SHA-256 of a list of texts and matrices, each after its length so that no two lists agree. */
final class Digest {
  private final MessageDigest sha;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 12);

  Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  Digest add(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    add(bytes.length);
    drain();
    sha.update(bytes);
    return this;
  }

  Digest add(SparseMatrix matrix) {
    add(matrix.rows()).add(matrix.columns());
    for (int row = 0; row < matrix.rows(); row++) {
      add(matrix.weight(row));
      for (int one = matrix.start(row); one < matrix.end(row); one++) {
        add(matrix.column(one));
      }
    }
    return this;
  }

  /** Adds all of a model that bears on its shots or on their decoding. */
  Digest add(ErrorModel model) {
    Optional<WindowPlan> windows = WindowPlan.of(model);
    return windows.isPresent()
        ? add(windows.get().toString()).add(model.blocks())
        : addErrors(model);
  }

  private Digest add(ModelBlock block) {
    add(block.repeats() + " " + block.shiftOfPass().detectors()).add(block.body().size());
    block.body().forEach(this::add);
    return block.isLoop() ? this : addErrors(block.errors());
  }

  private Digest addErrors(ErrorModel model) {
    add(model.partDetectors()).add(model.partObservables()).add(model.errors());
    for (int error = 0; error < model.errors(); error++) {
      long probability = Double.doubleToLongBits(model.probability(error));
      add((int) (probability >>> Integer.SIZE)).add((int) probability);
      add(model.partEnd(error)).add(model.channelStart(error));
    }
    return this;
  }

  /** Adds a number by its bits, since Java's versions write some of them differently. */
  Digest add(double number) {
    return add(Long.toHexString(Double.doubleToLongBits(number)));
  }

  private Digest add(int number) {
    if (!buffer.hasRemaining()) {
      drain();
    }
    buffer.putInt(number);
    return this;
  }

  private void drain() {
    sha.update(buffer.flip());
    buffer.clear();
  }

  String hex() {
    drain();
    return HexFormat.of().formatHex(sha.digest());
  }
}
