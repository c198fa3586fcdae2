/** An array as a code: bytes to rows and back, and its errors on the powerline channel. */
@NullMarked
package fpa.channel;

import org.jspecify.annotations.NullMarked;
