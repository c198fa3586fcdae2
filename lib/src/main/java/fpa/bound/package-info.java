/** The table of bounds on M_λ(n,d): the list of rules, and what applying them gives. */
@NullMarked
package fpa.bound;

import org.jspecify.annotations.NullMarked;
