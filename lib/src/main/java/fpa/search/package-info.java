/** The scheduler, which shares time among cells and strategies, and verifies what they find. */
@NullMarked
package fpa.search;

import org.jspecify.annotations.NullMarked;
