/**
 * What every other package shares: tasks and their runner, errors, and counting.
 *
 * @serial exclude
 */
@NullMarked
package fpa.core;

import org.jspecify.annotations.NullMarked;
