/** Permutation groups, and their action on the places and symbols of words. */
@NullMarked
package fpa.group;

import org.jspecify.annotations.NullMarked;
