package org.cpgr.io.store;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * Stores a weight for each arc, in the order in which the arcs are stored, in the shorter of two
 * forms.
 */
final class WeightCodec {
  private static final double LARGEST_WHOLE = 0x1p53;

  private WeightCodec() {}

  static void write(Adjacency arcs, ByteSink out) throws IOException {
    double[] weights = arcs.weights();
    int[] heads = arcs.heads();
    boolean whole =
        Arrays.stream(weights, 0, arcs.arcCount())
            .allMatch(weight -> weight == Math.rint(weight) && Math.abs(weight) <= LARGEST_WHOLE);
    out.writeByte(whole ? Layout.WEIGHTS_WHOLE : Layout.WEIGHTS_REAL);
    for (int node = 0; node < arcs.nodeCount(); node++) {
      int[] order = IntStream.range(arcs.offsets()[node], arcs.offsets()[node + 1]).toArray();
      IntArrays.mergeSort(
          order,
          (a, b) ->
              heads[a] != heads[b]
                  ? Integer.compare(heads[a], heads[b])
                  : Double.compare(weights[a], weights[b]));
      for (int arc : order) {
        if (whole) {
          long number = (long) weights[arc];
          out.writeVarying((number << 1) ^ (number >> (Long.SIZE - 1)));
        } else {
          out.writeFixed(Double.doubleToLongBits(weights[arc]), Long.BYTES);
        }
      }
    }
  }

  /** Reads the weights. The arcs have been read already, so their number can be trusted. */
  static double[] read(int arcCount, ByteSource in) throws IOException {
    int form = in.readByte();
    if (form != Layout.WEIGHTS_WHOLE && form != Layout.WEIGHTS_REAL) {
      throw ByteSource.damaged("its weights have an unknown form");
    }
    double[] weights = Limits.newWeightArray(arcCount);
    for (int arc = 0; arc < arcCount; arc++) {
      if (form == Layout.WEIGHTS_WHOLE) {
        long code = in.readVarying();
        weights[arc] = (double) ((code >>> 1) ^ -(code & 1));
      } else {
        // Adding 0 turns a negative zero into the one zero that weights have.
        weights[arc] = Double.longBitsToDouble(in.readFixed(Long.BYTES)) + 0.0;
      }
    }
    return weights;
  }
}
