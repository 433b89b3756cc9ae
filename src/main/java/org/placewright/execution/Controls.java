package org.placewright.execution;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.placewright.execution.event.State;
import org.placewright.execution.rig.RigException;

/**
 * The state, and the mail for the runner's thread. The lock is never held while anything slow
 * happens, so a command never waits for the machine.
 */
final class Controls {
  private final Consumer<State> announce;
  private final Queue<Runnable> mail = new ConcurrentLinkedQueue<>();
  private volatile State state = State.IDLE;
  private @Nullable RigException failure;

  /** {@code announce} is told of each new state, in order, on the runner's thread. */
  Controls(Consumer<State> announce) {
    this.announce = announce;
  }

  State state() {
    return state;
  }

  Reply request(String verb, Predicate<State> allowed, State next) {
    return request(verb, allowed, next, () -> {});
  }

  /** If the command is accepted, the runner's thread does {@code first} before it acts on it. */
  synchronized Reply request(String verb, Predicate<State> allowed, State next, Runnable first) {
    if (!allowed.test(state)) {
      return Reply.refused("Cannot " + verb + " while the job is " + state.label() + ".");
    }
    post(first);
    enter(next);
    return Reply.ACCEPTED;
  }

  /** The runner's own transition, which gives way to a command that came in meanwhile. */
  synchronized void advance(State from, State to) {
    if (state == from) {
      enter(to);
    }
  }

  /** Of several causes of one abort, the first is kept. */
  synchronized void fail(RigException cause) {
    if (state != State.ABORTING && state != State.ABORTED) {
      failure = cause;
      enter(State.ABORTING);
    }
  }

  synchronized RigException failure() {
    return Objects.requireNonNull(failure);
  }

  synchronized Reply post(Runnable task) {
    mail.add(task);
    notifyAll();
    return Reply.ACCEPTED;
  }

  /** Returns whether there was any. */
  boolean deliverMail() {
    boolean any = false;
    for (Runnable task = mail.poll(); task != null; task = mail.poll()) {
      task.run();
      any = true;
    }
    return any;
  }

  // The caller's loop looks at everything again, so waking early is harmless.
  @SuppressWarnings("WaitNotInLoop")
  synchronized void awaitMail(long millis) throws InterruptedException {
    if (mail.isEmpty()) {
      wait(millis);
    }
  }

  private void enter(State next) {
    // Mail first: whoever sees the new state also finds its announcement.
    post(() -> announce.accept(next));
    state = next;
  }
}
