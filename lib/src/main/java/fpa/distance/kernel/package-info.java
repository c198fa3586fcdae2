/** Compares blocks of packed rows, with vector kernels and their scalar twins. */
@NullMarked
package fpa.distance.kernel;

import org.jspecify.annotations.NullMarked;
