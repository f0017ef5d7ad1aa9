package org.cellulate.simulate;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Two machines that get and give nothing but bytes. Every third task is lost, and tried again. */
final class SerializingCluster implements Cluster {
  private static final int MACHINES = 2;
  private static final ThreadLocal<Machine> CURRENT = new ThreadLocal<>();

  private record Machine(List<byte[]> shared, Map<Integer, Object> fetched) {}

  private record Handle<T>(int number) implements Remote<T> {
    @Override
    @SuppressWarnings("unchecked")
    public T get() {
      Machine here = CURRENT.get();
      return (T) here.fetched.computeIfAbsent(number, key -> read(here.shared.get(key)));
    }
  }

  /** The values that were shared, and the tasks, as they were sent. */
  final List<byte[]> shared = new CopyOnWriteArrayList<>();

  final List<byte[]> tasks = new CopyOnWriteArrayList<>();

  private final Machine[] machines = new Machine[MACHINES];
  private final AtomicInteger tries = new AtomicInteger();
  private final double seconds;

  SerializingCluster(double seconds) {
    this.seconds = seconds;
    Arrays.setAll(machines, machine -> new Machine(shared, new ConcurrentHashMap<>()));
  }

  @Override
  public int slots() {
    return MACHINES + 1;
  }

  @Override
  public double jobSeconds(int slots) {
    return seconds;
  }

  @Override
  public synchronized <T extends Serializable> Remote<T> share(T value) {
    shared.add(write(value));
    return new Handle<>(shared.size() - 1);
  }

  @Override
  public <T> T run(Remote<T> job) {
    byte[] task = write(job);
    tasks.add(task);
    byte[] result;
    int attempt;
    do {
      attempt = tries.getAndIncrement();
      CURRENT.set(machines[attempt % MACHINES]);
      Remote<?> there = read(task);
      result = write(there.get());
      CURRENT.remove();
    } while (attempt % 3 == 0);
    return read(result);
  }

  @Override
  public void close() {}

  static byte[] write(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead", "TypeParameterUnusedInFormals"})
  static <T> T read(byte[] bytes) {
    try {
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
