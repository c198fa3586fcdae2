/** Classes of words with equal sums, and the numbering of the largest. */
@NullMarked
package fpa.code.sums;

import org.jspecify.annotations.NullMarked;
