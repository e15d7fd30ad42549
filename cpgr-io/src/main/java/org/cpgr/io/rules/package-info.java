/**
 * Makes a graph from a table and a rule over two of its rows, {@code a} and {@code b}. This package
 * is exported only to the command.
 *
 * <p>{@code Parser} turns the text into {@code Syntax}. {@code Binder} checks its names and types
 * against the tables, and gives a {@code Value}, which can be evaluated exactly for any pair of
 * rows. {@code Planner} finds the conditions and costs that can become hubs, and leaves the others
 * to be evaluated pair by pair. {@link org.cpgr.io.rules.TableRule} runs these steps.
 */
@NullMarked
package org.cpgr.io.rules;

import org.jspecify.annotations.NullMarked;
