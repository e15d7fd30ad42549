package org.cpgr.benchmarks.harness;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * How our code stands beside the peers on one input. A ratio that lacks a time is not finite.
 *
 * @param peers JGraphT's timing, and then those of the others
 * @param ours by heading
 */
record Standing(String input, List<Timing> peers, Map<String, Timing> ours) {
  Timing ours(String heading) {
    return ours.getOrDefault(heading, Timing.none("–"));
  }

  Timing jgrapht() {
    return peers.get(0);
  }

  Timing fastestOtherPeer() {
    return peers.stream()
        .skip(1)
        .min(Comparator.comparingDouble(Timing::millis))
        .orElse(Timing.ABSENT);
  }

  double gainOverJGraphT() {
    return jgrapht().millis() / ours(Entry.DROP_IN).millis();
  }

  double gainOverOtherPeers() {
    return fastestOtherPeer().millis() / ours(Entry.TOTAL).millis();
  }

  double gainFromHubs() {
    return ours(Entry.ON_G).millis() / ours(Entry.TOTAL).millis();
  }
}
