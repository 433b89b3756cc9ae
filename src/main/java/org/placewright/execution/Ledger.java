package org.placewright.execution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What has become of every part. Each ends as done or skipped, exactly once. */
final class Ledger {
  /** Where a placement or a removal stands. */
  enum Fate {
    PENDING,
    ON_HEAD,
    IN_DOUBT,
    DONE,
    SKIPPED
  }

  private final Job job;
  private final Fate[] fates;
  private String[] placedRefs;
  private final List<String> skippedRefs = new ArrayList<>();
  private int placedOnBoard;
  private int open;
  private double boardShare;
  private int boards;
  private int boardsDone;
  private boolean finished;
  private long placed;
  private long skipped;
  private long retries;

  Ledger(Job job, int boards) {
    this.boards = boards;
    this.job = job;
    fates = new Fate[job.size()];
    placedRefs = new String[0];
    newBoard();
  }

  void newBatch() {
    boardsDone = 0;
    placed = 0;
    skipped = 0;
    retries = 0;
    newBoard();
  }

  void newBoard() {
    Arrays.fill(fates, Fate.PENDING);
    // Snapshots are views of this array, so each board gets its own.
    placedRefs = new String[job.placements()];
    skippedRefs.clear();
    placedOnBoard = 0;
    finished = false;
    open = fates.length;
    boardShare = 0;
  }

  void finishBoard() {
    finished = true;
    boardsDone++;
    boardShare = 0;
  }

  Fate fate(int index) {
    return fates[index];
  }

  boolean isPending(int index) {
    return fates[index] == Fate.PENDING;
  }

  void mark(int index, Fate fate) {
    if (fates[index] == Fate.DONE || fates[index] == Fate.SKIPPED) {
      throw new IllegalStateException(job.at(index).ref() + " is already " + fates[index]);
    }
    fates[index] = fate;
    if (fate == Fate.DONE || fate == Fate.SKIPPED) {
      open--;
      boardShare += job.share(index);
    }
    if (fate == Fate.SKIPPED) {
      skipped++;
      skippedRefs.add(job.at(index).ref());
    } else if (fate == Fate.DONE && index < placedRefs.length) {
      placed++;
      placedRefs[placedOnBoard++] = job.at(index).ref();
    }
  }

  void countRetry() {
    retries++;
  }

  /** The placements that are still to be picked. */
  IntStream pending() {
    return IntStream.range(0, job.placements()).filter(this::isPending);
  }

  boolean isSettled() {
    return open == 0;
  }

  /** The number of the board in work, from 1. */
  int board() {
    return boardsDone + 1;
  }

  int boards() {
    return boards;
  }

  void setBoards(int count) {
    boards = count;
  }

  /** The boards that have yet to come in. */
  int boardsToCome() {
    return boards - (finished ? boardsDone : board());
  }

  int boardsDone() {
    return boardsDone;
  }

  /** Boards done, and the planned share of the one in work. */
  double boardsProgress() {
    return boardsDone + Math.min(1, boardShare);
  }

  long placed() {
    return placed;
  }

  long skipped() {
    return skipped;
  }

  long retries() {
    return retries;
  }

  JobStatus.BoardStatus boardStatus() {
    return new JobStatus.BoardStatus(
        Collections.unmodifiableList(Arrays.asList(placedRefs).subList(0, placedOnBoard)),
        List.copyOf(skippedRefs));
  }
}
