/** The verifier and its minimum distance kernels. They share no logic with the constructions. */
@NullMarked
package fpa.distance;

import org.jspecify.annotations.NullMarked;
