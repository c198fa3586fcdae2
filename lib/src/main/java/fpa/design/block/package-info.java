/** Packings of blocks, which are codes of constant weight. */
@NullMarked
package fpa.design.block;

import org.jspecify.annotations.NullMarked;
