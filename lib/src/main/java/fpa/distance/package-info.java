/**
 * The verifier, which chooses a method and gives a verdict. It shares no logic with the
 * constructions.
 *
 * @serial exclude
 */
@NullMarked
package fpa.distance;

import org.jspecify.annotations.NullMarked;
