package io.ergon.model.io.json;

import com.google.common.collect.ImmutableSet;
import io.ergon.model.file.Input;
import io.ergon.model.flat.Kind;
import io.ergon.model.io.DeadEnds;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.DecimalMarks;
import io.ergon.model.io.draft.Draft;
import io.ergon.model.io.draft.DraftNode;
import io.ergon.model.io.draft.OtherAttributes.Holder;
import io.ergon.model.io.draft.RawGame;
import io.ergon.model.io.draft.Unfinished;
import io.ergon.model.syntax.JsonIn;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads egsolver's JSON, and the node-link JSON of NetworkX and rustworkx with the same attributes.
 */
final class JsonGameReader {
  /** The members that say what a node, an edge or the graph is, and are no attributes. */
  private static final ImmutableSet<String> STRUCTURE =
      ImmutableSet.of("id", "source", "key", "objective", "directed", "multigraph");

  private record Attribute(String key, String value, long line) {}

  private final Input input;
  private final JsonIn in;
  private final Draft draft;

  /** They may name nodes that come later. */
  private final List<Attribute> graphAttributes = new ArrayList<>();

  private final List<@Nullable String> edgeKeys = new ArrayList<>();
  private boolean multigraph;

  /** Whether the file has an objective or an effect, which are words of egsolver's. */
  private boolean egsolver;

  private JsonGameReader(Input input, JsonIn in, Conventions conventions) {
    this.input = input;
    this.in = in;
    draft = new Draft(input, conventions, DecimalMarks.Style.POINT);
  }

  static Unfinished read(Input input, Conventions conventions) throws IOException {
    return JsonIn.read(input, in -> new JsonGameReader(input, in, conventions).readGame());
  }

  private Unfinished readGame() throws IOException {
    Set<String> keys = new HashSet<>();
    in.object(
        key -> {
          keys.add(key);
          readMember(key);
        });
    if (!keys.contains("nodes") || keys.contains("edges") == keys.contains("links")) {
      throw in.error("a game in JSON has one list \"nodes\" and one list \"edges\"");
    }
    draft.nodes.checkDeclared();
    for (Attribute attribute : graphAttributes) {
      if (!STRUCTURE.contains(attribute.key())) {
        draft.graphAttribute(attribute.key(), attribute.value(), attribute.line());
      }
    }
    if (keys.contains("links") && !keys.contains("directed") && !draft.givesAllOwners()) {
      input.warn(
          "there is no \"directed\": true, so NetworkX reads this graph as undirected; here each"
              + " link leads from its source to its target");
    }
    // Without that key NetworkX keeps parallel edges, and egsolver never does.
    if (keys.contains("multigraph") ? multigraph : !egsolver) {
      draft.mergeRepeats(edgeKeys::get, "since it has the same key, as in NetworkX");
    } else {
      draft.mergeRepeats(
          edge -> "", "as in egsolver and NetworkX; \"multigraph\": true keeps both");
    }
    Unfinished game = draft.finishAny("owner", "");
    for (Attribute attribute : graphAttributes) {
      if (attribute.key().equals("objective") && kind(attribute) != game.kind()) {
        throw input.error(
            attribute.line(),
            "the objective is "
                + attribute.value()
                + ", but the game has "
                + switch (game.kind()) {
                  case PARITY -> "priorities";
                  case ENERGY -> "weights";
                  case DISCOUNTED -> "discounts";
                  case STOCHASTIC -> "targets";
                });
      }
    }
    return egsolver && game instanceof RawGame raw && draft.givesAllOwners()
        ? raw.withUsual(DeadEnds.ALICE_LOSES)
        : game;
  }

  private void readMember(String key) throws IOException {
    switch (key) {
      case "nodes" -> in.array(this::readNode);
      case "edges", "links" -> in.array(this::readEdge);
      case "adjacency", "elements" ->
          throw in.error(
              "this is the adjacency or Cytoscape form of a graph; NetworkX's node_link_data gives"
                  + " lists of nodes and edges");
      // This is where NetworkX and rustworkx keep the graph's attributes.
      case "graph", "attrs" -> {
        if (in.isObject()) {
          in.object(this::readGraphAttribute);
        } else {
          readGraphAttribute(key);
        }
      }
      case "multigraph" -> multigraph = input.flag(in.text(), key, in.line());
      case "directed" -> {
        if (!input.flag(in.text(), key, in.line())) {
          throw in.error("the graph is undirected; a game is directed");
        }
      }
      default -> readGraphAttribute(key);
    }
  }

  private void readGraphAttribute(String key) throws IOException {
    long line = in.line();
    String value = value(Holder.GRAPH, key);
    if (value != null) {
      Attribute attribute = new Attribute(key, value, line);
      graphAttributes.add(attribute);
      if (key.equals("objective")) {
        kind(attribute);
        egsolver = true;
      }
    }
  }

  private Kind kind(Attribute objective) throws FormatException {
    return switch (objective.value().strip().toLowerCase(Locale.ROOT)) {
      case "parity" -> Kind.PARITY;
      case "energy", "mean-payoff" -> Kind.ENERGY;
      case "discounted" -> Kind.DISCOUNTED;
      case "reachability" -> Kind.STOCHASTIC;
      default ->
          throw input.error(
              objective.line(),
              "the objective "
                  + Words.quoted(objective.value())
                  + " is none of energy, parity, discounted and reachability");
    };
  }

  private void readNode() throws IOException {
    long line = in.line();
    Map<String, String> fields = fields(Holder.NODE);
    DraftNode node = draft.nodes.declare(required(fields, "id", "a node", line), line);
    for (Map.Entry<String, String> field : fields.entrySet()) {
      draft.attribute(node, field.getKey(), field.getValue(), line);
    }
  }

  private void readEdge() throws IOException {
    long line = in.line();
    Map<String, String> fields = fields(Holder.EDGE);
    draft.edge(
        draft.nodes.mention(required(fields, "source", "an edge", line), line),
        draft.nodes.mention(required(fields, "target", "an edge", line), line),
        fields,
        line);
    edgeKeys.add(fields.get("key"));
    egsolver |= fields.containsKey("effect");
  }

  private Map<String, String> fields(Holder holder) throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    in.object(
        key -> {
          if (key.equals("data") && in.isObject()) {
            in.object(inner -> readPayload(holder, inner, fields));
          } else {
            readField(holder, key, fields);
          }
        });
    return fields;
  }

  /** rustworkx keeps the attributes under "data", where none says which node or edge this is. */
  private void readPayload(Holder holder, String key, Map<String, String> fields)
      throws IOException {
    if (STRUCTURE.contains(key) || (holder == Holder.EDGE && key.equals("target"))) {
      in.skip();
    } else {
      readField(holder, key, fields);
    }
  }

  private void readField(Holder holder, String key, Map<String, String> fields) throws IOException {
    String value = value(holder, key);
    String other = value == null ? null : fields.put(key, value);
    if (other != null && !other.equals(value)) {
      throw in.error("the key " + Words.quoted(key) + " has another value under \"data\"");
    }
  }

  /** Returns a member that matters as text, and passes over any other. */
  private @Nullable String value(Holder holder, String key) throws IOException {
    boolean label = key.equals("label") || key.equals("name");
    if (in.isNull() || (label && !in.isScalar())) {
      in.skip();
      return null;
    }
    if (!draft.takes(key) && !STRUCTURE.contains(key)) {
      long line = in.line();
      draft.others.ignore(holder, key, in.sample(), line);
      return null;
    }
    return in.printed();
  }

  private String required(Map<String, String> fields, String key, String holder, long line)
      throws FormatException {
    String value = fields.remove(key);
    if (value == null) {
      throw input.error(line, holder + " has no \"" + key + "\"");
    }
    return value;
  }
}
