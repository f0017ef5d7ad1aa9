package org.cellulate.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.noise.ErrorModel;

/** Counts what a decoder allocates. */
public final class Allocations {
  private Allocations() {}

  /** Asserts that the shots allocate nothing, once a first run has grown the pools. */
  public static void assertNone(DecoderKind kind, ErrorModel model, int[][] shots) {
    ShotDecoder decoder = DecoderRegistry.compile(kind.name(), model).newDecoder();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    for (int round = 0; round < 2; round++) {
      allocated = -threads.getCurrentThreadAllocatedBytes();
      for (int[] fired : shots) {
        decoder.decode(fired, fired.length);
      }
      allocated += threads.getCurrentThreadAllocatedBytes();
    }
    assertThat(allocated).isLessThan(8L * shots.length);
  }
}
