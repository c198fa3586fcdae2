/**
 * The vocabulary of the recipe language: how a construction declares its parameters and reads its
 * arguments.
 */
@NullMarked
package fpa.construct.signature;

import org.jspecify.annotations.NullMarked;
