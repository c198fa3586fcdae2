/** The ingredients of the constructions, built in or given by a user, and their checkers. */
@NullMarked
package fpa.design;

import org.jspecify.annotations.NullMarked;
