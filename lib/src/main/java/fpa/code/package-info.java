/** Linear codes with proved distances, and the balanced words in their cosets. */
@NullMarked
package fpa.code;

import org.jspecify.annotations.NullMarked;
