/** Johnson's recursion over compositions, and the bounds that it starts from. */
@NullMarked
package fpa.bound.recursion;

import org.jspecify.annotations.NullMarked;
