/** Finds close pairs among the rows that agree on a set of places. */
@NullMarked
package fpa.distance.bucket;

import org.jspecify.annotations.NullMarked;
