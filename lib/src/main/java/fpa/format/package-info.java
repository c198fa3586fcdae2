/** Opens an array: unwraps the input, and hands it to the reader of its format. */
@NullMarked
package fpa.format;

import org.jspecify.annotations.NullMarked;
