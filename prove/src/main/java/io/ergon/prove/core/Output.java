package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;

import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The nodes and edges that a gadget's rules make at a site, each with the condition on which it is
 * there. Every node and edge of an output is one of these at some site, but for the loop of a dead
 * end.
 */
public final class Output {
  /**
   * A rule at one site.
   *
   * @param index its position in {@link #rules}
   * @param applies whether it is the first of its kind that fits
   * @param fails whether its condition is tried, and stops the step with an error
   */
  public record Use(int index, Rule rule, Site site, Formula applies, Formula fails) {}

  /**
   * A node of the output.
   *
   * @param site where its rule was used, or for an old node that node itself
   * @param name as the rule at hand calls it
   */
  public record Node(NodeKind kind, Site site, Formula exists, String name) {}

  /** An edge of the output, which one line of a rule makes. */
  public record Edge(Use use, Rule.Edge line, Node from, Node to, Formula exists, Term weight) {}

  private final List<Rule> rules;
  private final Site whole;

  public Output(Definition gadget, Site whole) {
    rules = rules(gadget);
    this.whole = whole;
  }

  /**
   * Returns a gadget's rules, and then for each kind one that fits wherever none of them does. For
   * an edge that is {@code x -> y: w}, and otherwise it makes nothing.
   */
  public static List<Rule> rules(Definition gadget) {
    List<Rule> all = new ArrayList<>(gadget.rules());
    Place x = new Place(Place.Kind.SOURCE, Place.SOURCE, "x");
    Place y = new Place(Place.Kind.TARGET, Place.TARGET, "y");
    Rule.Edge stays = new Rule.Edge(x, y, new Expression.Weight("w"), 0);
    Condition always = new Condition.Always();
    List<Rule.Node> none = List.of();
    all.add(new Rule(Rule.Kind.EDGE, x, y, "w", always, null, none, List.of(stays), 0));
    all.add(new Rule(Rule.Kind.MISSING, x, y, null, always, null, none, List.of(), 0));
    all.add(new Rule(Rule.Kind.NODE, x, x, null, always, null, none, List.of(), 0));
    Place start = Place.THE_START;
    all.add(new Rule(Rule.Kind.ONCE, start, start, null, always, null, none, List.of(), 0));
    return all;
  }

  /** Returns the rules of a kind that may apply at a site. Exactly one does, if it is there. */
  public List<Use> uses(Rule.Kind kind, Site site, Formula there) {
    List<Use> uses = new ArrayList<>();
    Formula open = there;
    for (int i = 0; i < rules.size() && !open.isFalse(); i++) {
      Rule rule = rules.get(i);
      if (rule.kind() == kind) {
        Site.Result<Formula> fits = site.compute(rule.condition(), rule.line());
        uses.add(new Use(i, rule, site, open.and(fits.value()), open.and(fits.fails())));
        open = open.and(fits.value().not());
      }
    }
    return uses;
  }

  public List<Use> once() {
    return uses(Rule.Kind.ONCE, whole, TRUE);
  }

  public List<Use> atNode(int node) {
    return uses(Rule.Kind.NODE, whole.atNode(node), TRUE);
  }

  public List<Use> atEdge(Arena.Edge edge) {
    return uses(Rule.Kind.EDGE, whole.atEdge(edge), TRUE);
  }

  public Node old(int node, String name) {
    return new Node(NodeKind.OLD, whole.atNode(node), TRUE, name);
  }

  /** Returns the nodes that some uses add. */
  public List<Node> nodes(List<Use> uses) {
    return uses.stream()
        .filter(use -> !use.applies.isFalse())
        .flatMap(
            use ->
                IntStream.range(0, use.rule.nodes().size())
                    .mapToObj(i -> made(use.index, i, use.site, use.applies)))
        .toList();
  }

  /** Returns an old node, and those that a node rule may make for it. */
  public List<Node> family(int node, String name) {
    List<Node> family = new ArrayList<>(List.of(old(node, name)));
    family.addAll(nodes(atNode(node)));
    return family;
  }

  /** Returns the edges that some uses add. */
  public List<Edge> edges(List<Use> uses) {
    List<Edge> edges = new ArrayList<>();
    for (Use use : uses) {
      for (Rule.Edge line : use.applies.isFalse() ? List.<Rule.Edge>of() : use.rule.edges()) {
        Term weight = use.site.number(line.weight(), line.line());
        for (Node from : meanings(line.from(), use.index, use.site)) {
          for (Node to : meanings(line.to(), use.index, use.site)) {
            Formula exists = use.applies.and(from.exists).and(to.exists);
            if (!exists.isFalse()) {
              edges.add(new Edge(use, line, from, to, exists, weight));
            }
          }
        }
      }
    }
    return edges;
  }

  /** Returns the nodes that a rule can mean by a place. Exactly one of them exists. */
  public List<Node> meanings(Place place, int rule, Site site) {
    if (place.isOld() || place.equals(Witness.FOCUS)) {
      return List.of(old(site.node(place), place.name()));
    } else if (place.isNew() || place.kind() == Place.Kind.SHARED) {
      int maker = place.isNew() ? rule : once().get(0).index;
      int position = rules.get(maker).positionOf(place.member());
      if (position < 0) {
        throw new IllScoped(place);
      }
      return List.of(made(maker, position, place.isNew() ? site : whole, TRUE));
    }
    List<Node> meanings = new ArrayList<>();
    Formula none = FALSE;
    int anchor = site.node(place);
    for (Use use : atNode(anchor)) {
      int position = use.rule.positionOf(place.member());
      if (position < 0) {
        none = none.or(use.applies);
      } else {
        NodeKind kind = new NodeKind(use.index, position);
        meanings.add(new Node(kind, use.site, use.applies, place.name()));
      }
    }
    meanings.add(new Node(NodeKind.OLD, whole.atNode(anchor), none, place.name()));
    return meanings.stream().filter(node -> !node.exists.isFalse()).toList();
  }

  public Formula isBob(Node node) {
    if (!node.kind.isOld()) {
      return node.site.isBob(rules.get(node.kind.rule()).nodes().get(node.kind.position()).owner());
    }
    Formula bob = whole.game().isBob(node.site.from());
    for (Use use : atNode(node.site.from())) {
      Owner other = use.rule.owner();
      bob = other == null ? bob : use.applies.choose(use.site.isBob(other), bob);
    }
    return bob;
  }

  /** Returns the kind of rule that a node comes from. An old node counts with the node rules. */
  public Rule.Kind origin(Node node) {
    return node.kind.isOld() ? Rule.Kind.NODE : rules.get(node.kind.rule()).kind();
  }

  /** Returns whether two nodes are one. Two sites of edges or pairs count as two uses. */
  @SuppressWarnings("ReferenceEquality")
  Formula same(Node a, Node b) {
    if (!a.kind.equals(b.kind)) {
      return FALSE;
    }
    return switch (origin(a)) {
      case ONCE -> TRUE;
      case NODE -> whole.game().same(a.site.from(), b.site.from());
      case EDGE, MISSING -> Formula.of(a.site == b.site);
    };
  }

  /** Returns those of some edges that are written to leave a node. Others may leave it too. */
  public List<Edge> leaving(Node node, List<Edge> edges) {
    return edges.stream()
        .filter(edge -> edge.from.kind.equals(node.kind))
        .filter(edge -> edge.from.site.from() == node.site.from())
        .toList();
  }

  /** Returns whether a node exists, and none of some edges is sure to leave it. */
  public Formula lacksEdge(Node node, List<Edge> edges) {
    return node.exists.and(Formula.any(leaving(node, edges).stream().map(Edge::exists)).not());
  }

  /** Returns the edges that a node's own rule and one of its edges give rise to. */
  public List<Edge> near(Arena.Edge edge) {
    List<Edge> edges = new ArrayList<>(edges(atNode(edge.from())));
    edges.addAll(edges(atEdge(edge)));
    return edges;
  }

  /** Returns whether any rule drops an edge, and so may leave a dead end. */
  public boolean drops() {
    return rules.stream().anyMatch(Rule::drops);
  }

  /** Returns the weight of a dead end's loop, given the largest absolute weight of other edges. */
  public Term deadEndWeight(Node node, Term largest) {
    return isBob(node).choose(largest, largest.max(Term.ONE).negated());
  }

  private Node made(int rule, int position, Site site, Formula exists) {
    String name = rules.get(rule).nodes().get(position).place().name();
    return new Node(new NodeKind(rule, position), site, exists, name);
  }
}
