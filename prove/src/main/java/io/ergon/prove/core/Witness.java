package io.ergon.prove.core;

import com.google.common.collect.ImmutableMap;
import io.ergon.model.Player;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Place;

/**
 * A recipe for a player's certificate in the output, from the certificates of the source. It is
 * plain data, and may come from anywhere: nothing is taken from it unchecked.
 *
 * @param answer what the certificate is about
 * @param followsValues whether a node's chosen edge is the one that is best for the mean payoff,
 *     and not for the energy
 * @param focus the node that {@link #FOCUS} stands for: 0 for the start, or else the number of a
 *     node that the case names. Its mean payoff is the threshold of the source's certificates
 * @param threshold the mean payoff that the player ensures in the output, if the answer is that
 * @param potentials a kind of node that has none is outside
 */
public record Witness(
    Player player,
    Answer answer,
    boolean followsValues,
    int focus,
    Amount threshold,
    ImmutableMap<NodeKind, Potential> potentials) {
  /** One node of the source that every term may read, as it may read the start. */
  public static final Place FOCUS = new Place(Place.Kind.SHARED, Place.ELSEWHERE - 1, "z");
}
