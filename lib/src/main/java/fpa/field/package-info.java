/** Finite fields, their polynomials and their linearized maps. */
@NullMarked
package fpa.field;

import org.jspecify.annotations.NullMarked;
