/**
 * The verifier, which chooses a method and gives a verdict. It shares no logic with the
 * constructions.
 */
@NullMarked
package fpa.distance;

import org.jspecify.annotations.NullMarked;
