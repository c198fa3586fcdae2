/** Whole searches, of one cell or of many: their targets, their saved state and their results. */
@NullMarked
package fpa.sweep;

import org.jspecify.annotations.NullMarked;
