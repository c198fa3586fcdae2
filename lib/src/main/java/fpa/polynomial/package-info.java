/**
 * Enumeration of permutation polynomials.
 *
 * @serial exclude
 */
@NullMarked
package fpa.polynomial;

import org.jspecify.annotations.NullMarked;
