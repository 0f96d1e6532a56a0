package io.ergon.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** A thread's processor time, and the memory that it allocated, which bounds what it held. */
record Cost(double seconds, double bytes) {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  static Cost soFar() {
    return new Cost(
        (double) THREADS.getCurrentThreadCpuTime() / 1e9,
        (double) THREADS.getCurrentThreadAllocatedBytes());
  }

  Cost min(Cost other) {
    return new Cost(Math.min(seconds, other.seconds), Math.min(bytes, other.bytes));
  }

  Cost minus(Cost earlier) {
    return new Cost(seconds - earlier.seconds, bytes - earlier.bytes);
  }
}
