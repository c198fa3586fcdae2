/** The entry point. */
@NullMarked
package fpa.cli;

import org.jspecify.annotations.NullMarked;
