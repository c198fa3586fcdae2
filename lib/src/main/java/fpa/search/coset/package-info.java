/** The search for unions of cosets of linear codes. */
@NullMarked
package fpa.search.coset;

import org.jspecify.annotations.NullMarked;
