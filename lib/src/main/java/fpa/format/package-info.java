/** Readers and writers of arrays. */
@NullMarked
package fpa.format;

import org.jspecify.annotations.NullMarked;
