package org.placewright.motion;

/** How the meeting points of gantry, banks and table are chosen. */
public enum Motion {
  /** Each step as early as the one before allows. */
  GREEDY,
  /** The linear program: optimal at constant speeds, a local optimum with acceleration. */
  OPTIMAL
}
