/**
 * What an array is: its shape, its rows by index, and blocks of packed rows.
 *
 * @serial exclude
 */
@NullMarked
package fpa.array;

import org.jspecify.annotations.NullMarked;
