/** Distances between orbits of groups that are too large to list. */
@NullMarked
package fpa.distance.orbit;

import org.jspecify.annotations.NullMarked;
