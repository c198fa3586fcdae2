/** Solves semidefinite programs in floating point, and rounds their duals to exact proofs. */
@NullMarked
package fpa.derive.semidefinite;

import org.jspecify.annotations.NullMarked;
