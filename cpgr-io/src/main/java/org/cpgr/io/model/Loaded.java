package org.cpgr.io.model;

import org.cpgr.io.GraphFormat;

/** A graph that was read; {@code rule} says why it is of its kind. */
public record Loaded(GraphData data, GraphFormat format, String rule) {}
