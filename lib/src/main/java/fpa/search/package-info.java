/** Searches for large arrays: among the orbits of groups, and exhaustively. */
@NullMarked
package fpa.search;

import org.jspecify.annotations.NullMarked;
