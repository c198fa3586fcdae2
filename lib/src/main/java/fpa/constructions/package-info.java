/**
 * The arrays and ingredients that a recipe can name, each beside its declaration. {@link
 * fpa.constructions.Constructions} lists them.
 */
@NullMarked
package fpa.constructions;

import org.jspecify.annotations.NullMarked;
