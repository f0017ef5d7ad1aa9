package org.cellulate.studio;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The most recently used values, up to a total weight. */
final class LruCache<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private final ToLongFunction<V> weigher;

  LruCache(long capacity, ToLongFunction<V> weigher) {
    this.capacity = capacity;
    this.weigher = weigher;
  }

  synchronized @Nullable V get(K key) {
    return values.get(key);
  }

  synchronized void put(K key, V value) {
    values.put(key, value);
    long weight = values.values().stream().mapToLong(weigher).sum();
    for (Iterator<V> oldest = values.values().iterator(); weight > capacity; oldest.remove()) {
      weight -= weigher.applyAsLong(oldest.next());
    }
  }

  /** Computes a missing value without the lock, so that a slow one holds up no other. */
  V computeIfAbsent(K key, Supplier<V> compute) {
    V value = get(key);
    if (value == null) {
      value = compute.get();
      put(key, value);
    }
    return value;
  }
}
