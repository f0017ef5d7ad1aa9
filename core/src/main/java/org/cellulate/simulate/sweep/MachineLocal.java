package org.cellulate.simulate.sweep;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import org.cellulate.simulate.Cluster;
import org.jspecify.annotations.Nullable;

/** A value that is not sent, but made on each machine when it is first needed there. */
public final class MachineLocal<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Cluster.Remote<T> maker;

  /** Soft, since a cluster's machines are not told when a point has ended. */
  private transient @Nullable SoftReference<T> made;

  public MachineLocal(Cluster.Remote<T> maker) {
    this.maker = maker;
  }

  public synchronized T get() {
    T value = made == null ? null : made.get();
    if (value == null) {
      value = maker.get();
      made = new SoftReference<>(value);
    }
    return value;
  }
}
