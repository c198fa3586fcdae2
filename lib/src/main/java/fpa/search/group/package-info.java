/** Draws groups of symmetries for the searches. */
@NullMarked
package fpa.search.group;

import org.jspecify.annotations.NullMarked;
