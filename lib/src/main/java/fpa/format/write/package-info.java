/** Writers of arrays. */
@NullMarked
package fpa.format.write;

import org.jspecify.annotations.NullMarked;
