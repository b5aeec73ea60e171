package org.tanbark.analysis.graph.internal;

import java.util.Arrays;

/**
 * An elementary set of variables that grows and shrinks last in, first out. A check that it touches
 * is open, with one member and its fate undecided, or closed, after which none of the check's other
 * variables may join. It keeps count of how many open checks each free variable could close.
 */
final class GrowingSet {
  private static final int UNTOUCHED = -1;

  private final int[][] checksOf;
  private final int[][] variablesOf;

  /** For each check, the place of the member that opened it. */
  private final int[] owner;

  private final boolean[] closed;

  /** The checks in the order that they were opened. */
  private final int[] touched;

  /** For each variable, the reasons why it may not join, and the touched checks that it is on. */
  private final int[] barred;

  private final int[] hits;

  /** The number of free variables with each positive number of hits. */
  private final int[] withHits;

  private final int[] members;

  /** For each member, the checks that it shares with another. */
  private final int[] paired;

  private int size;
  private int touchedCount;
  private int unpaired;
  private long effort;

  GrowingSet(int[][] checksOf, int[][] variablesOf, int capacity, int mostDegree) {
    this.checksOf = checksOf;
    this.variablesOf = variablesOf;
    owner = new int[variablesOf.length];
    Arrays.fill(owner, UNTOUCHED);
    closed = new boolean[variablesOf.length];
    touched = new int[variablesOf.length];
    barred = new int[checksOf.length];
    hits = new int[checksOf.length];
    withHits = new int[mostDegree + 1];
    members = new int[capacity];
    paired = new int[capacity];
  }

  int size() {
    return size;
  }

  int member(int place) {
    return members[place];
  }

  int pairedChecks(int place) {
    return paired[place];
  }

  /** The checks with one member, open or closed: the b of the set as it stands. */
  int unpairedChecks() {
    return unpaired;
  }

  /** The place of the member that opened a check. */
  int owner(int check) {
    return owner[check];
  }

  /**
   * The first place from {@code from} on, in the order of opening, of a check still open; or -1.
   */
  int nextOpen(int from) {
    for (int place = from; place < touchedCount; place++) {
      if (!closed[touched[place]]) {
        return place;
      }
    }
    return -1;
  }

  int checkAt(int place) {
    return touched[place];
  }

  int hits(int variable) {
    return hits[variable];
  }

  int freeWithHits(int count) {
    return withHits[count];
  }

  /** Whether a variable of the check that was closed last had been free until then. */
  boolean wasFree(int variable) {
    return barred[variable] == 1;
  }

  /** The entries read since the last call. */
  long takeEffort() {
    long taken = effort;
    effort = 0;
    return taken;
  }

  void bar(int variable) {
    if (barred[variable]++ == 0) {
      withHits[hits[variable]]--;
    }
  }

  void unbar(int variable) {
    if (--barred[variable] == 0) {
      withHits[hits[variable]]++;
    }
  }

  void close(int check) {
    closed[check] = true;
    effort += variablesOf[check].length;
    for (int variable : variablesOf[check]) {
      bar(variable);
    }
  }

  void reopen(int check) {
    closed[check] = false;
    for (int variable : variablesOf[check]) {
      unbar(variable);
    }
  }

  /** Adds a barred variable, whose only closed check, if it has one, is {@code through}. */
  void add(int variable, int through) {
    members[size] = variable;
    paired[size] = 0;
    for (int check : checksOf[variable]) {
      if (owner[check] == UNTOUCHED) {
        owner[check] = size;
        touched[touchedCount++] = check;
        unpaired++;
        addHits(check, 1);
      } else {
        paired[owner[check]]++;
        paired[size]++;
        unpaired--;
        if (check != through) {
          close(check);
        }
      }
    }
    size++;
  }

  /** Takes back the latest {@link #add}. */
  void remove(int through) {
    size--;
    for (int check : checksOf[members[size]]) {
      if (owner[check] == size) {
        owner[check] = UNTOUCHED;
        touchedCount--;
        unpaired--;
        addHits(check, -1);
      } else {
        paired[owner[check]]--;
        unpaired++;
        if (check != through) {
          reopen(check);
        }
      }
    }
  }

  private void addHits(int check, int change) {
    effort += variablesOf[check].length;
    for (int variable : variablesOf[check]) {
      if (barred[variable] == 0) {
        withHits[hits[variable]]--;
        withHits[hits[variable] + change]++;
      }
      hits[variable] += change;
    }
  }
}
