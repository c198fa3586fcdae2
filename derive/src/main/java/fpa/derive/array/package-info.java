/** Searches for the stored arrays that have recipes, and for the partitions that some take. */
@NullMarked
package fpa.derive.array;

import org.jspecify.annotations.NullMarked;
