package org.cpgr.alg.scoring.measure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The highest scores of a measure, highest first, with what the user should know about them.
 *
 * @param vertexColumns says what each score belongs to. It has a column of vertex numbers under
 *     each heading, in the order in which to show them: just "vertex" for a measure of vertices.
 * @param iterations present if the measure iterates
 * @param sample present if an estimate was asked for
 * @param notes warnings and advice, each a sentence
 */
@SuppressWarnings("ArrayRecordComponent")
public record Result(
    Map<String, int[]> vertexColumns,
    double[] scores,
    OptionalInt iterations,
    Optional<Sample> sample,
    List<String> notes) {

  /**
   * How good an estimate is.
   *
   * @param error the bound on each normalised score
   * @param scale a score over its normalised value
   * @param size the number of samples; that of the vertices if the scores are exact
   * @param isExact whether exact scores were computed after all, since that cost less
   */
  public record Sample(double error, double scale, int size, boolean isExact) {}
}
