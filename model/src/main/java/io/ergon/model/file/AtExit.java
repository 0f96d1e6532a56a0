package io.ergon.model.file;

import java.util.concurrent.atomic.AtomicBoolean;

/** A clean-up that runs once: when it is closed, or when a signal such as Ctrl-C ends Java. */
final class AtExit implements AutoCloseable {
  private final Runnable action;
  private final Thread hook = new Thread(this::runOnce);
  private final AtomicBoolean done = new AtomicBoolean();

  AtExit(Runnable action) {
    this.action = action;
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException ending) {
      // The caller may be a shutdown hook itself, and will close this.
    }
  }

  @Override
  public void close() {
    runOnce();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      // Java is shutting down, and the hook is running.
    }
  }

  private void runOnce() {
    if (!done.getAndSet(true)) {
      action.run();
    }
  }
}
