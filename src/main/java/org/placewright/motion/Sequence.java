package org.placewright.motion;

import java.util.List;

/** A set-up and an order of actions that ends in park: a plan before it is timed. */
public record Sequence(Setup setup, List<Action> actions) {
  public Sequence {
    actions = List.copyOf(actions);
  }
}
