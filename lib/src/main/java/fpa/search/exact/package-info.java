/** The exhaustive search, which proves a code optimal. */
@NullMarked
package fpa.search.exact;

import org.jspecify.annotations.NullMarked;
