/** Readers of a row to a line. The workers read such files in pieces, at any size. */
@NullMarked
package fpa.format.lines;

import org.jspecify.annotations.NullMarked;
