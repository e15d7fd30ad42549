package org.cpgr.io.rules;

import java.util.List;
import java.util.Set;
import org.cpgr.io.NamedGraph;

/**
 * The graph of a rule, and how it was made.
 *
 * @param sources the names of the rows that satisfy the conditions on {@code a} alone
 * @param targets the same for {@code b}
 * @param indexed the conditions and costs that were answered without looking at single pairs
 * @param pairwise those that were applied to each pair that the others let through
 */
public record RuleResult(
    NamedGraph graph,
    Set<String> sources,
    Set<String> targets,
    List<String> indexed,
    List<String> pairwise,
    List<String> notes) {}
