/** Semidefinite programs on pairs and triples of words, and their exact certificates. */
@NullMarked
package fpa.bound.semidefinite;

import org.jspecify.annotations.NullMarked;
