package org.cellulate.cli;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into an interrupt of this thread, and lets it say its last word until closed. */
final class Interruption implements AutoCloseable {
  private static final int GRACE_SECONDS = 5;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread worker = Thread.currentThread();
  private final Thread hook = new Thread(this::interruptAndWait);

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Does some work, which Ctrl-C ends early. */
  void allow(Runnable work) {
    try {
      work.run();
    } catch (CancellationException stopped) {
      boolean unused = Thread.interrupted();
    }
  }

  private void interruptAndWait() {
    worker.interrupt();
    try {
      boolean unused = closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // A signal has come, and the hook is already at work.
    }
  }
}
