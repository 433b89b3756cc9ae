package org.placewright.bridge;

import java.util.List;
import org.placewright.bridge.moves.Drive;
import org.placewright.bridge.moves.MotorMove;
import org.placewright.machine.Feeder;

/** A drive that only notes its moves. */
record RecordingDrive(List<MotorMove> moves) implements Drive {

  @Override
  public void move(MotorMove move) {
    moves.add(move);
  }

  @Override
  public void settle() {}

  @Override
  public void dwell(double seconds) {}

  @Override
  public void send(List<String> lines) {}

  @Override
  public void advance(Feeder feeder, double seconds) {}

  @Override
  public boolean awaitFeeder(Feeder feeder) {
    return true;
  }
}
