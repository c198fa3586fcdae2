/** What the tasks of every search share: a cell, its best arrays, and an allowance of work. */
@NullMarked
package fpa.search.task;

import org.jspecify.annotations.NullMarked;
