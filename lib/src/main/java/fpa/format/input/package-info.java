/** What all readers share: their interface, the input, the options and the limits. */
@NullMarked
package fpa.format.input;

import org.jspecify.annotations.NullMarked;
