/** Rounds of search tasks that share their results, and the exhaustive search. */
@NullMarked
package fpa.search;

import org.jspecify.annotations.NullMarked;
