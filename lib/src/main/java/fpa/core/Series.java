package fpa.core;

import java.util.function.IntFunction;

/**
 * Jobs of one task each, for work whose input is too large to give to every worker.
 *
 * @param bytesEach the rough size of one job or result, which limits how many are held at once
 * @param job makes a job when its turn is near, on any thread of this process
 */
@Internal
public record Series<R>(String name, int count, long bytesEach, IntFunction<Job<R>> job) {}
