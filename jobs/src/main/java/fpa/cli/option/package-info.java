/** The options that several commands share, and the parsers of their values. */
@NullMarked
package fpa.cli.option;

import org.jspecify.annotations.NullMarked;
