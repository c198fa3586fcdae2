/** Sums that count the words at each distance from a fixed one. */
@NullMarked
package fpa.bound.sphere;

import org.jspecify.annotations.NullMarked;
