package org.cpgr.io.settings;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.ProgressListener;

/**
 * What the caller asks of a reader. The exported {@code ReadOptions} is a view of these settings,
 * and explains each of them. A field is assigned only within {@link #with}, on a fresh copy.
 */
public final class ReadSettings implements Cloneable {
  public Optional<GraphKind> kind = Optional.empty();
  public Optional<Charset> encoding = Optional.empty();
  public Optional<String> source = Optional.empty();
  public Optional<String> target = Optional.empty();
  public Optional<Boolean> header = Optional.empty();
  public Optional<String> sheet = Optional.empty();
  public Optional<String> weight = Optional.empty();
  public Optional<String> split = Optional.empty();
  public Optional<Path> rightGroups = Optional.empty();

  /** Merges two values of a repeated edge; empty if the caller gave no rule. */
  public Optional<DoubleBinaryOperator> repeats = Optional.empty();

  public boolean weighted;
  public boolean inverted;
  public boolean dropZeros;
  public boolean throughZones;
  public boolean forMatching;
  public boolean groups;
  public boolean margins = true;
  public boolean directionColumns = true;
  public int threads = CpgrOptions.defaults().threads();
  public ProgressListener progress = (stage, done, total) -> {};

  /** Returns a copy to which this change has been made. */
  public ReadSettings with(Consumer<ReadSettings> change) {
    try {
      ReadSettings copy = (ReadSettings) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns whether the graph is to have weights. */
  public boolean wantsWeights() {
    return weighted || inverted;
  }

  /** Returns the column or attribute of the weights, if weights are wanted and one is named. */
  public Optional<String> weightName() {
    return weight.filter(name -> wantsWeights());
  }

  /** Returns what merges the values of a repeated edge. By default the shortest edge counts. */
  public DoubleBinaryOperator merge() {
    return repeats.orElse(inverted ? Math::max : Math::min);
  }

  /** Returns whether a matrix or a plain edge list is to be read as a bipartite graph. */
  public boolean wantsSides() {
    return groups || kind.map(GraphKind.BIPARTITE::equals).orElse(forMatching);
  }

  /** Returns whether the caller names the column of the sources or that of the targets. */
  public boolean namesEnds() {
    return source.isPresent() || target.isPresent();
  }
}
