/** Stored and verified finds. */
@NullMarked
package fpa.construct.finds;

import org.jspecify.annotations.NullMarked;
