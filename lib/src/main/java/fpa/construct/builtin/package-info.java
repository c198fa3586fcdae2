/**
 * The arrays and ingredients that a recipe can name, each beside its declaration. {@link
 * fpa.construct.builtin.Constructions} lists them.
 */
@NullMarked
package fpa.construct.builtin;

import org.jspecify.annotations.NullMarked;
