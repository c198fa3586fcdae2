/** Paths, local or on a Hadoop file system, and what is kept under them. */
@NullMarked
package fpa.storage;

import org.jspecify.annotations.NullMarked;
