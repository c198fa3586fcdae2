/** Enumeration of permutation polynomials. */
@NullMarked
package fpa.polynomial;

import org.jspecify.annotations.NullMarked;
