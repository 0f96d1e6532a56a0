package io.ergon.reductions.gadget.construction;

import io.ergon.model.Game;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.IntList;
import io.ergon.model.number.Guards;
import io.ergon.model.text.Words;
import io.ergon.reductions.Size;
import io.ergon.reductions.gadget.meaning.Evaluator;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Applies a gadget's rules to a game: the once rule, then the rules for nodes, edges and missing
 * edges. New nodes are numbered in that order of the uses.
 *
 * <p>An edge rule's edges from its source take the place of the old edge. All other new edges of an
 * old node follow its own. Last, what {@code drop} has left without an edge gets a loop.
 */
final class Expansion implements Consumer<Construction> {
  private static final int NONE = -1;

  private final Instance instance;
  private final Arena input;
  private final Evaluator evaluator;
  private final Template[] once;
  private final Template[] forNodes;
  private final Template[] forEdges;
  private final Template[] forMissing;

  /** For each edge and each node, the rule that the dry run found for it. */
  private final byte[] ruleOfEdge;

  private final byte[] ruleOfNode;

  /** For each old node, the first of the nodes that its node rule makes. */
  private final int[] firstMember;

  /** The old nodes that have lost an edge to {@code drop}. */
  private final BitSet dropped = new BitSet();

  /** Those of them, and of the nodes made for them, that the dry run found without an edge. */
  private final BitSet deadEnds = new BitSet();

  private Expansion(Instance instance, Arena input) {
    this.instance = instance;
    this.input = input;
    evaluator = new Evaluator(instance, input);
    once = templates(Rule.Kind.ONCE);
    forNodes = templates(Rule.Kind.NODE);
    forEdges = templates(Rule.Kind.EDGE);
    forMissing = templates(Rule.Kind.MISSING);
    ruleOfEdge = new byte[input.edgeCount()];
    ruleOfNode = new byte[forNodes.length == 0 ? 0 : input.nodeCount()];
    firstMember = new int[ruleOfNode.length];
  }

  static Size size(Instance instance) {
    return Construction.size(instance.game, input -> new Expansion(instance, input));
  }

  static Game apply(Instance instance) {
    String name = instance.gadget.name();
    return Construction.build(
        name,
        instance.game,
        instance.limits,
        true,
        input -> {
          Expansion expansion = new Expansion(instance, input);
          long pairs = expansion.forMissing.length == 0 ? 0 : input.nodeCount();
          Guards.checkEdges(
              pairs * pairs, instance.limits, "the complete graph that " + name + " tries");
          return expansion;
        });
  }

  private Template[] templates(Rule.Kind kind) {
    List<Template> templates = new ArrayList<>();
    for (Rule rule : instance.gadget.rules()) {
      if (rule.kind() == kind) {
        templates.add(new Template(rule, evaluator, input.weights, this::finder));
      }
    }
    return templates.toArray(new Template[0]);
  }

  /** Finds a node that another rule made, at the pair that the evaluator is at. */
  private IntSupplier finder(Place place) {
    if (place.kind() == Place.Kind.SHARED) {
      Rule shared = instance.gadget.rules(Rule.Kind.ONCE).get(0);
      int node = input.nodeCount() + shared.positionOf(place.member());
      return () -> node;
    }
    int end = place.kind() == Place.Kind.OF_SOURCE ? Place.SOURCE : Place.TARGET;
    int[] positions =
        instance.gadget.rules(Rule.Kind.NODE).stream()
            .mapToInt(rule -> rule.positionOf(place.member()))
            .toArray();
    return () -> {
      int u = evaluator.at[end];
      int position = ruleOfNode[u] == NONE ? NONE : positions[ruleOfNode[u]];
      return position == NONE ? u : firstMember[u] + position;
    };
  }

  @Override
  public void accept(Construction output) {
    for (Template template : once) {
      template.use(output);
    }
    for (int u = 0; u < ruleOfNode.length; u++) {
      evaluator.moveTo(u, u, NONE);
      if (output.isDryRun()) {
        ruleOfNode[u] = (byte) firstThatApplies(forNodes);
      }
      firstMember[u] = IntList.checkedSize(output.nodeCount());
      if (ruleOfNode[u] != NONE) {
        forNodes[ruleOfNode[u]].use(output);
      }
    }
    for (int u = 0; u < input.nodeCount(); u++) {
      replaceEdges(u, output);
    }
    BitSet reached = new BitSet();
    for (int u = 0; forMissing.length > 0 && u < input.nodeCount(); u++) {
      addMissingEdges(u, reached, output);
    }
    if (output.isDryRun()) {
      dropped.stream().forEach(u -> findDeadEnds(u, output));
    }
    deadEnds.stream().forEach(output::addDeadEndLoop);
    if (!output.isDryRun()) {
      IntStream.range(0, ruleOfNode.length).forEach(u -> checkEdgesLeft(u, output));
      Stream.of(once).forEach(template -> checkSharedNodes(template.rule, output));
    }
  }

  private void findDeadEnds(int u, Construction dry) {
    if (!dry.hasAddedEdge(u)) {
      deadEnds.set(u);
    }
    if (forNodes.length > 0 && ruleOfNode[u] != NONE) {
      int[] degrees = forNodes[ruleOfNode[u]].degrees;
      for (int i = 0; i < degrees.length; i++) {
        if (degrees[i] == 0 && !dry.hasAddedEdge(firstMember[u] + i)) {
          deadEnds.set(firstMember[u] + i);
        }
      }
    }
  }

  private void checkSharedNodes(Rule rule, Construction output) {
    for (int i = 0; i < rule.nodes().size(); i++) {
      if (!output.hasEdge(input.nodeCount() + i)) {
        throw instance.noResult(
            rule.line(),
            "the gadget leaves the shared node "
                + rule.nodes().get(i).place()
                + " without an edge");
      }
    }
  }

  private void replaceEdges(int u, Construction output) {
    for (int edge = input.first[u]; edge < input.first[u + 1]; edge++) {
      evaluator.moveTo(u, input.target[edge], edge);
      if (output.isDryRun()) {
        ruleOfEdge[edge] = (byte) firstThatApplies(forEdges);
      }
      if (ruleOfEdge[edge] == NONE) {
        output.weigh(output.addEdge(u, input.target[edge]), input.weights, edge);
      } else if (forEdges[ruleOfEdge[edge]].rule.drops()) {
        dropped.set(u);
      } else {
        forEdges[ruleOfEdge[edge]].use(output);
      }
    }
  }

  private void addMissingEdges(int u, BitSet reached, Construction output) {
    reached.clear();
    Arrays.stream(input.target, input.first[u], input.first[u + 1]).forEach(reached::set);
    for (int v = reached.nextClearBit(0); v < input.nodeCount(); v = reached.nextClearBit(v + 1)) {
      evaluator.moveTo(u, v, NONE);
      int rule = firstThatApplies(forMissing);
      if (rule != NONE) {
        forMissing[rule].use(output);
      }
    }
  }

  /** A node that a node rule splits can end without an edge in some games only. */
  private void checkEdgesLeft(int u, Construction output) {
    if (ruleOfNode[u] == NONE) {
      return;
    }
    Rule rule = forNodes[ruleOfNode[u]].rule;
    for (int i = -1; i < rule.nodes().size(); i++) {
      if (!output.hasEdge(i < 0 ? u : firstMember[u] + i)) {
        throw instance.noResult(
            rule.line(),
            "at node %s, the gadget leaves %s without an edge"
                .formatted(
                    Words.quoted(instance.game.name(u)),
                    i < 0 ? rule.source() : "the new node " + rule.nodes().get(i).place()));
      }
    }
  }

  private static int firstThatApplies(Template[] templates) {
    for (int i = 0; i < templates.length; i++) {
      if (templates[i].applies.getAsBoolean()) {
        return i;
      }
    }
    return NONE;
  }
}
