package org.cpgr.spark;

import java.io.IOException;
import java.io.Serializable;
import java.lang.ref.Cleaner;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.broadcast.Broadcast;

/**
 * A value on its way to the executors. It travels as {@link Bytes}, and is decoded once in each
 * executor for all the tasks there.
 *
 * @param <T> the type of the value
 */
final class BroadcastValue<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A value stays here for as long as Spark keeps its bytes. */
  private static final Map<UUID, Object> DECODED = new ConcurrentHashMap<>();

  private static final Cleaner CLEANER = Cleaner.create();

  private final UUID key = UUID.randomUUID();
  private final Broadcast<byte[]> bytes;
  private final Decoder<T> decoder;

  /** Makes the value, which must not hold on to the bytes. */
  interface Decoder<T> extends Serializable {
    T decode(byte[] bytes) throws IOException;
  }

  BroadcastValue(Cluster cluster, byte[] encoded, Decoder<T> decoder) {
    this.bytes = cluster.context().broadcast(encoded);
    this.decoder = decoder;
  }

  /** Broadcasts an array of numbers or strings. */
  static <T extends Serializable> BroadcastValue<T> of(Cluster cluster, T array, Class<T> type) {
    return new BroadcastValue<>(cluster, Bytes.of(array), bytes -> Bytes.read(bytes, type));
  }

  /** Returns the value, in a task. */
  @SuppressWarnings("unchecked") // Only this instance's decoder puts a value under its key.
  T value() {
    byte[] encoded = bytes.value();
    return (T) DECODED.computeIfAbsent(key, absent -> decode(absent, encoded, decoder));
  }

  private static <T> T decode(UUID key, byte[] encoded, Decoder<T> decoder) {
    CLEANER.register(encoded, () -> DECODED.remove(key));
    try {
      return decoder.decode(encoded);
    } catch (IOException e) {
      throw new IllegalStateException("a broadcast is damaged", e);
    }
  }

  /** Frees the copies now. Otherwise Spark does, once nothing on the driver uses this value. */
  void destroy() {
    if (bytes.isValid()) {
      bytes.destroy();
    }
    DECODED.remove(key);
  }
}
