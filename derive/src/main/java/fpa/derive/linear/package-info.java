/** Solves Delsarte's linear programs, for the certificates that the library stores and checks. */
@NullMarked
package fpa.derive.linear;

import org.jspecify.annotations.NullMarked;
