/** Decides where work runs, and behind which checkpoint. */
@NullMarked
package fpa.cli.engine;

import org.jspecify.annotations.NullMarked;
