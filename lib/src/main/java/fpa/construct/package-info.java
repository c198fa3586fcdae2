/** The constructions, the recipes that name them, and the planner that composes them. */
@NullMarked
package fpa.construct;

import org.jspecify.annotations.NullMarked;
