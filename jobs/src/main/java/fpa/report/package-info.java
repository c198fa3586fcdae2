/** What the commands print and write. */
@NullMarked
package fpa.report;

import org.jspecify.annotations.NullMarked;
