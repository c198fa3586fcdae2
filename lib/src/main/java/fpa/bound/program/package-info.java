/** Delsarte's linear programs, and the certificates that they leave. */
@NullMarked
package fpa.bound.program;

import org.jspecify.annotations.NullMarked;
