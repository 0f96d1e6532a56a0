package io.ergon.certify.checker;

import java.util.List;
import java.util.Optional;

/**
 * Why a proof fails.
 *
 * @param node where it fails
 * @param reason in which a {@code %s} stands for the name of {@code other}
 * @param other a second node, or -1
 * @param cycle the offending cycle, or none
 */
public record Fault(int node, String reason, int other, List<Integer> cycle) {
  static Optional<Fault> at(int node, String reason, int other) {
    return Optional.of(new Fault(node, reason, other, List.of()));
  }

  static Optional<Fault> on(List<Integer> cycle, String reason) {
    return Optional.of(new Fault(cycle.get(0), reason, -1, cycle));
  }
}
