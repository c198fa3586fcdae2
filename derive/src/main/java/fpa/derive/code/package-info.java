/** Searches for the linear codes that the library stores. */
@NullMarked
package fpa.derive.code;

import org.jspecify.annotations.NullMarked;
