/**
 * The documented recipes and planner, with the helpers that they pin: the parser, the evaluator and
 * the catalogue.
 *
 * @serial exclude
 */
@NullMarked
package fpa.construct;

import org.jspecify.annotations.NullMarked;
