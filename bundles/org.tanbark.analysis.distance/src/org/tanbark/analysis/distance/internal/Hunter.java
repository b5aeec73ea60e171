package org.tanbark.analysis.distance.internal;

/** A seeded search for light sets that proves nothing and never ends, taken in short steps. */
interface Hunter {
  /** Works for some milliseconds at most, and returns the work done in rough nanoseconds. */
  long step();
}
