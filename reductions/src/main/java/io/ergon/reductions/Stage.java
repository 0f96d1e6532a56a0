package io.ergon.reductions;

import io.ergon.model.Game;

/** One step's part in a {@link Reduced}: the game that it made, and what it promises of it. */
public final class Stage {
  /** The step, or its text if this stage was read from a trace. */
  private final Object step;

  private final Contract contract;
  private final Game game;
  final WayBack wayBack;

  Stage(Object step, Contract contract, Game game, WayBack wayBack) {
    this.step = step;
    this.contract = contract;
    this.game = game;
    this.wayBack = wayBack;
  }

  /** Returns the step as it is written in a pipeline. */
  public String step() {
    return step.toString();
  }

  /** Returns the step's contract, or none at all if the pipeline was forced. */
  public Contract contract() {
    return contract;
  }

  /** Returns the game that the step made. */
  public Game game() {
    return game;
  }
}
