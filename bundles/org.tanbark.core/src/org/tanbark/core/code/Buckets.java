package org.tanbark.core.code;

import java.util.Arrays;

/** A priority queue of items 0..n-1 whose small keys only ever fall by one, in constant time. */
final class Buckets {
  private final int[] key;
  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private int least;

  Buckets(int[] keys) {
    key = keys.clone();
    first = new int[Arrays.stream(keys).max().orElse(0) + 1];
    next = new int[keys.length];
    previous = new int[keys.length];
    Arrays.fill(first, -1);
    for (int item = keys.length - 1; item >= 0; item--) {
      link(item);
    }
  }

  /** Removes an item of the least key, the latest to get that key; -1 when none is left. */
  int takeLeast() {
    while (least < first.length && first[least] < 0) {
      least++;
    }
    if (least == first.length) {
      return -1;
    }
    int item = first[least];
    unlink(item);
    key[item] = -1;
    return item;
  }

  /** Lowers the key of an item, unless it was taken. */
  void decrement(int item) {
    if (key[item] > 0) {
      unlink(item);
      least = Math.min(least, --key[item]);
      link(item);
    }
  }

  private void link(int item) {
    next[item] = first[key[item]];
    previous[item] = -1;
    if (next[item] >= 0) {
      previous[next[item]] = item;
    }
    first[key[item]] = item;
  }

  private void unlink(int item) {
    if (previous[item] >= 0) {
      next[previous[item]] = next[item];
    } else {
      first[key[item]] = next[item];
    }
    if (next[item] >= 0) {
      previous[next[item]] = previous[item];
    }
  }
}
