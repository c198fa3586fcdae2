/** The rules that bound a cell, one to a file. The list of them is {@code fpa.bound.Rule}. */
@NullMarked
package fpa.bound.rules;

import org.jspecify.annotations.NullMarked;
