/**
 * Finite fields, their polynomials and their linearized maps.
 *
 * @serial exclude
 */
@NullMarked
package fpa.field;

import org.jspecify.annotations.NullMarked;
