/** The commands: each parses, runs and prints. */
@NullMarked
package fpa.cli.command;

import org.jspecify.annotations.NullMarked;
