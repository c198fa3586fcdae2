/** Sets claims and arrays beside what fpa proves and measures. */
@NullMarked
package fpa.audit;

import org.jspecify.annotations.NullMarked;
