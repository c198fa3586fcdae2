/**
 * The table of bounds on M_λ(n,d): the list of rules, and what applying them gives.
 *
 * @serial exclude
 */
@NullMarked
package fpa.bound;

import org.jspecify.annotations.NullMarked;
