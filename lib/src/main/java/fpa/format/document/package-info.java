/** Readers that take a whole document in memory. */
@NullMarked
package fpa.format.document;

import org.jspecify.annotations.NullMarked;
