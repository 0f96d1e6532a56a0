package io.ergon.model.io.draft;

import static java.util.Objects.requireNonNull;

import io.ergon.model.file.Input;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatChanceGame;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Names;
import io.ergon.model.flat.Numbers;
import io.ergon.model.io.FormatException;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Makes a game of a draft whose file has been read to its end. */
final class Assembly {
  private final Draft draft;
  private final Input input;
  private final List<DraftNode> nodes;

  Assembly(Draft draft) {
    this.draft = draft;
    input = draft.input;
    nodes = new ArrayList<>(draft.owned);
  }

  RawGame game(String ownerKey, String hint) throws FormatException {
    if (draft.nodes.count() == 0) {
      throw input.error(1, "the file has no nodes");
    }
    int[] inOrder =
        draft.nodes.isBare() && draft.conventions.owners().areGiven()
            ? draft.nodes.ids.inOrder()
            : null;
    if (inOrder != null) {
      return plainGraph(inOrder);
    }
    addOwnerless(ownerKey, hint);
    boolean parity = onAllNodes("priority", node -> node.priority != null);
    boolean nodeWeights = onAllNodes("weight", node -> node.weight != null);
    checkOneKind(parity, nodeWeights);
    boolean[] bob = new boolean[nodes.size()];
    int[] number = new int[bob.length];
    for (DraftNode node : draft.nodes.all()) {
      bob[node.number] = node.bob;
      number[node.mention] = node.number;
    }
    Arena arena = draft.edges.arena(bob, number);
    return new RawGame(
            nodeWeights ? arena.withNodeWeights(nodeWeights()) : arena,
            names(),
            start(),
            parity
                ? Numbers.generate(nodes.size(), u -> requireNonNull(nodes.get(u).priority))
                : null,
            u -> nodes.get(u).line)
        .scaledBy(draft.weights.scale())
        .ownerlessFrom(draft.owned.size());
  }

  /** Does the same for nodes that are only numbers, without an object for each. */
  private RawGame plainGraph(int[] inOrder) throws FormatException {
    checkOneKind(false, false);
    int[] number = new int[inOrder.length];
    int[] ids = new int[inOrder.length];
    for (int u = 0; u < inOrder.length; u++) {
      number[inOrder[u]] = u;
      ids[u] = draft.nodes.numbers.get(inOrder[u]);
    }
    Arena arena = draft.edges.arena(new boolean[ids.length], number);
    return new RawGame(
            arena,
            Names.ofNumerals(ids).asInFile(),
            FlatGame.NO_START,
            null,
            u -> draft.nodes.firstLines.get(inOrder[u]))
        .scaledBy(draft.weights.scale())
        .ownerlessFrom(0);
  }

  FlatChanceGame chanceGame(String ownerKey) throws FormatException {
    if (nodes.isEmpty() && draft.chance.isMarkovChain()) {
      throw input.error(
          draft.edges.lineOf(0),
          "the probabilities make this a Markov chain, in which each state needs the "
              + ownerKey
              + " 'chance', and each target 'is_target' as true; if they are weights, give --weight"
              + " probability");
    }
    if (nodes.isEmpty() && draft.edgeCount() > 0) {
      throw input.error(
          draft.edges.lineOf(0),
          "no node has its "
              + ownerKey
              + ", which a game with discounts or chance needs in its own file");
    }
    for (DraftNode node : draft.nodes.all()) {
      if (!node.hasOwner()) {
        throw input.error(
            node.line,
            node.declared
                ? node + " has no " + ownerKey
                : node + " is a dead end or unknown: nothing gives its " + ownerKey);
      }
    }
    return draft.chance.game(draft, nodes, names(), start());
  }

  private Names names() {
    Names ids =
        draft.nodes.all().stream().allMatch(node -> node.numericId == node.number)
            ? Names.numbered(nodes.size())
            : Names.of(nodes.stream().map(DraftNode::id).toArray(String[]::new));
    return RawGame.labelled(input, ids, u -> nodes.get(u).label);
  }

  private int start() {
    return draft.start == null ? FlatGame.NO_START : draft.start.number;
  }

  /** They come last, in the order of their numbers if they are numbered, else of their mention. */
  private void addOwnerless(String ownerKey, String hint) throws FormatException {
    List<DraftNode> ownerless = new ArrayList<>(draft.nodes.all());
    ownerless.removeIf(DraftNode::hasOwner);
    if (!ownerless.isEmpty() && !draft.conventions.owners().areGiven()) {
      DraftNode node = ownerless.get(0);
      String cause =
          node.declared || nodes.isEmpty()
              ? node + " has no " + ownerKey
              : "unknown " + node + ": nothing gives its " + ownerKey;
      throw input.error(
          node.line,
          nodes.isEmpty()
              ? cause
                  + ", and no node has one"
                  + hint
                  + "; for a plain graph give --owner alice|bob, or --owners FILE"
              : cause + hint);
    }
    if (ownerless.stream().allMatch(node -> Numerals.canonicalIndex(node.id()) >= 0)) {
      ownerless.sort(Comparator.comparingLong(node -> Numerals.canonicalIndex(node.id())));
    }
    for (DraftNode node : ownerless) {
      node.number = nodes.size();
      nodes.add(node);
    }
  }

  /** Returns whether the nodes have a value, which some may not have without the others. */
  private boolean onAllNodes(String what, Predicate<DraftNode> has) throws FormatException {
    // These lie in memory in their order.
    if (draft.nodes.all().stream().noneMatch(has)) {
      return false;
    }
    for (DraftNode node : nodes) {
      if (!has.test(node)) {
        throw input.error(node.line, node + " has no " + what + ", though other nodes have one");
      }
    }
    return true;
  }

  private void checkOneKind(boolean parity, boolean nodeWeights) throws FormatException {
    if (parity && nodeWeights) {
      throw input.error(nodes.get(0).line, "nodes have both weights and priorities; keep one kind");
    }
    boolean onNodes = parity || nodeWeights;
    long line = onNodes ? draft.edges.firstWeightedLine() : draft.edges.firstWeightlessLine();
    if (line > 0) {
      throw input.error(
          line,
          onNodes
              ? "an edge has a weight, but the nodes have "
                  + (parity ? "priorities" : "weights")
                  + " too; keep one kind"
              : "an edge has no "
                  + Words.printable(draft.conventions.weightKey())
                  + draft.others.advice());
    }
  }

  private Numbers nodeWeights() throws FormatException {
    Numbers.Builder numerators = Numbers.Builder.zeros(nodes.size());
    for (DraftNode node : nodes) {
      draft.weights.read(requireNonNull(node.weight), node.number, node.weightLine, numerators);
    }
    return draft.weights.scaled(numerators.finish());
  }
}
