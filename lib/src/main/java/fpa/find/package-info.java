/** Stored and verified finds. */
@NullMarked
package fpa.find;

import org.jspecify.annotations.NullMarked;
