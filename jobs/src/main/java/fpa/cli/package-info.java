/** The commands. */
@NullMarked
package fpa.cli;

import org.jspecify.annotations.NullMarked;
