/** One task's search among the orbits of groups. */
@NullMarked
package fpa.search.orbit;

import org.jspecify.annotations.NullMarked;
