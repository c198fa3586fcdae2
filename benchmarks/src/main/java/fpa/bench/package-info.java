/** JMH benchmarks. The script benchmarks/run sets them beside the C yardsticks. */
@NullMarked
package fpa.bench;

import org.jspecify.annotations.NullMarked;
