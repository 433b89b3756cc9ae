package org.placewright.execution.rig;

/** The rig cannot go on, and the job is aborted. The message says what happened. */
public class RigException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String remedy;

  public RigException(String message, String remedy) {
    super(message);
    this.remedy = remedy;
  }

  public RigException(String message, String remedy, Throwable cause) {
    super(message, cause);
    this.remedy = remedy;
  }

  /** What the operator should do. */
  public String remedy() {
    return remedy;
  }

  /** What happened, and then what to do. */
  public String withRemedy() {
    return getMessage() + " " + remedy;
  }
}
