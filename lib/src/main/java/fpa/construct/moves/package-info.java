/**
 * The ways to get an array from others, applied to sizes alone. Plans and lower bounds share them.
 */
@NullMarked
package fpa.construct.moves;

import org.jspecify.annotations.NullMarked;
