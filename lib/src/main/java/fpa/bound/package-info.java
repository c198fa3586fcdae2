/** Spheres, the rules that bound M_λ(n,d), and the table that they give. */
@NullMarked
package fpa.bound;

import org.jspecify.annotations.NullMarked;
