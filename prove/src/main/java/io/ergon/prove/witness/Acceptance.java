package io.ergon.prove.witness;

import io.ergon.certify.checker.Checker;
import io.ergon.certify.checker.Proof;
import io.ergon.model.Player;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Numbers;
import io.ergon.model.flat.Values;
import io.ergon.model.number.Gcd;
import io.ergon.prove.bounded.Graph;
import io.ergon.prove.smt.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Has the checker judge one player's certificate. The checker asks for a winner at every node, so
 * each node outside the set becomes a loop that the player loses.
 */
final class Acceptance {
  private Acceptance() {}

  /** Takes a certificate and a graph without unknowns. */
  static boolean of(Certificate certificate, Graph graph) {
    // To the checker, a player who may break even is Alice.
    boolean asBob = certificate.strict();
    boolean swapped = !asBob && certificate.player() == Player.BOB;
    int n = graph.nodes().size();
    List<List<Graph.Edge>> rows = graph.rows();
    Stream<Term> credits = IntStream.range(0, n).mapToObj(certificate::credit);
    Term scale = commonDenominator(Stream.concat(credits, Stream.of(certificate.threshold())));
    boolean[] bob = new boolean[n];
    boolean[] bobWins = new boolean[n];
    int[] moves = new int[n];
    int[] first = new int[n + 1];
    List<Integer> targets = new ArrayList<>();
    List<Term> weights = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      boolean in = certificate.has(u).isTrue();
      bob[u] = graph.nodes().get(u).bob().isTrue() != swapped;
      bobWins[u] = in == asBob;
      if (!in) {
        targets.add(u);
        weights.add(Term.of(asBob ? 0 : -1));
      }
      for (Graph.Edge edge : in ? rows.get(u) : List.<Graph.Edge>of()) {
        moves[u] = certificate.isGood(edge).isTrue() ? targets.size() - first[u] : moves[u];
        Term weight = edge.weight().minus(certificate.threshold()).times(scale);
        targets.add(edge.to());
        weights.add(swapped ? weight.negated() : weight);
      }
      first[u + 1] = targets.size();
    }
    Arena arena =
        new Arena(
            bob,
            first,
            targets.stream().mapToInt(Integer::intValue).toArray(),
            Numbers.generate(weights.size(), edge -> whole(weights.get(edge))));
    Numbers potential =
        Numbers.generate(
            n, u -> whole((asBob ? certificate.potential(u) : certificate.credit(u)).times(scale)));
    Proof proof = new Proof(arena, n, null, Values.ofWinners(bobWins), moves);
    return Checker.check(proof, (player, cycles) -> potential).isEmpty();
  }

  /** Returns a positive integer that makes integers of some known numbers. */
  static Term commonDenominator(Stream<Term> numbers) {
    return Term.of(
        numbers
            .map(number -> number.constant().orElseThrow().getDenominator().abs())
            .reduce(BigInteger.ONE, Gcd::lcm));
  }

  private static BigInteger whole(Term number) {
    return number.wholeConstant().orElseThrow();
  }
}
