/** Searches that swap two entries of a word at a time. */
@NullMarked
package fpa.search.swap;

import org.jspecify.annotations.NullMarked;
