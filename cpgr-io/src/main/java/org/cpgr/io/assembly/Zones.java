package org.cpgr.io.assembly;

import java.util.BitSet;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;

/** Decides what becomes of the zones that a file declares, and tells the user of their rule. */
final class Zones {
  private Zones() {}

  /** Returns the zones that the graph is to have: all those declared, or none. */
  static BitSet keep(BitSet declared, ReadSettings settings, Notes notes) {
    if (declared.isEmpty() || settings.throughZones) {
      return new BitSet();
    }
    notes.add(
        Printable.count(declared.cardinality(), "vertex is a zone", "vertices are zones")
            + ", where routes may start or end but not pass through; "
            + Setting.either(
                Setting.THROUGH_ZONES + " lifts that rule",
                "algorithms that are given this graph do not know that rule, so see"
                    + " NamedGraph.zones()"));
    return declared;
  }
}
