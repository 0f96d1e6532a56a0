package io.ergon.reductions;

import io.ergon.model.Game;

/** One of Ergon's own gadgets, for which it is known how moves lift. */
abstract class ProvenGadget extends EdgeGadget {
  ProvenGadget(String name, Contract contract) {
    super(name, contract);
  }

  /** New nodes without a choice leave every strategy as good as it was. */
  @Override
  WayBack wayBack(Game game) {
    return WayBack.VALUES_AND_MOVES;
  }
}
