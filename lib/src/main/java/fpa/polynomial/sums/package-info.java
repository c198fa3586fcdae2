/** Permutation polynomials as the common zeros of power sums, found by elimination. */
@NullMarked
package fpa.polynomial.sums;

import org.jspecify.annotations.NullMarked;
