package io.ergon.reductions.gadget.meaning;

import io.ergon.model.Game;
import io.ergon.model.flat.Numbers;

/** The numbers of a gadget's table, as an option gives them before there is a game. */
public sealed interface Table permits NodeTable, EdgeTable {
  /** Returns the entries in a game, by the numbers of its nodes or of its edges. */
  Numbers of(Game game);

  /** Returns the file that this was read from, or the empty text. */
  String file();
}
