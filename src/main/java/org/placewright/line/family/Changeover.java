package org.placewright.line.family;

/**
 * What a change of set-up takes, in seconds.
 *
 * @param perSetup for the stop itself: clearing the banks, checking the first board
 * @param perReel for each reel that is loaded
 */
public record Changeover(double perSetup, double perReel) {
  double seconds(int reels) {
    return perSetup + perReel * reels;
  }
}
