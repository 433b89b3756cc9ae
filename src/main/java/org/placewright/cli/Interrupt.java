package org.placewright.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * While open, turns the first Ctrl-C into a request to finish early. A second one ends the program.
 *
 * <p>A shutdown hook could not let the command finish with status 0. Java's only signal API is
 * reached by reflection because the compiler's warning about it cannot be suppressed.
 */
final class Interrupt implements AutoCloseable, BooleanSupplier {
  private volatile boolean requested;
  private @Nullable Object usualHandler;

  private Interrupt() {}

  static Interrupt watch() {
    Interrupt interrupt = new Interrupt();
    interrupt.open();
    return interrupt;
  }

  /** Whether Ctrl-C was pressed. */
  @Override
  public boolean getAsBoolean() {
    return requested;
  }

  @Override
  public synchronized void close() {
    if (usualHandler != null) {
      install(usualHandler);
      usualHandler = null;
    }
  }

  private synchronized void open() {
    InvocationHandler onSignal =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.invoke(this, arguments);
          }
          requested = true;
          close();
          return null;
        };
    try {
      Class<?>[] types = {Class.forName("sun.misc.SignalHandler")};
      usualHandler = install(Proxy.newProxyInstance(getClass().getClassLoader(), types, onSignal));
    } catch (ClassNotFoundException noSignals) {
      usualHandler = null;
    }
  }

  /** The handler that was there before; null where this runtime does not hand over the signal. */
  private static @Nullable Object install(Object handler) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      return signal
          .getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
          .invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
    } catch (ReflectiveOperationException refused) {
      return null;
    }
  }
}
