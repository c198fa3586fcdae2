package fpa.search.task;

import fpa.core.Internal;

/** Where a search runs and for how long, and where its state is kept. */
@Internal
public record SearchRun(TaskLoop loop, long seed, SavedSearch saved) {}
