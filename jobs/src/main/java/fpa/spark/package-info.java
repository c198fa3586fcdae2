/** Runs the library's tasks on Apache Spark. */
@NullMarked
package fpa.spark;

import org.jspecify.annotations.NullMarked;
