/** Reads rows in pieces, checks their composition and packs them. */
@NullMarked
package fpa.distance.pack;

import org.jspecify.annotations.NullMarked;
