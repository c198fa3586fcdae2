/** The search for words that no row of some large orbits comes close to. */
@NullMarked
package fpa.search.hole;

import org.jspecify.annotations.NullMarked;
