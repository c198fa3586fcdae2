package fpa.search.hole;

/**
 * How to look for a hole, and the ticks that finding one is expected to take.
 *
 * @param open the places to leave open
 * @param least a row with fewer agreements on the closed places is not taken for a near row. That
 *     saves much, and the few close rows that it misses are met when a filling is checked.
 */
record HolePlan(int open, int least, double ticks) {}
