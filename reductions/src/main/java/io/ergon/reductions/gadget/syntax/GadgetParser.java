package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.io.FormatException;
import io.ergon.model.text.Words;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.CustomTrait;
import io.ergon.reductions.StepSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the text of a gadget. Indentation means nothing, and {@code #} begins a comment. */
public final class GadgetParser {
  /** Of rules, of parameters, of tables, of traits, of assumptions and of claims. */
  static final int MOST = 100;

  private static final ImmutableList<String> KEYWORDS =
      ImmutableList.of(
          "step",
          "parameter",
          "table",
          "assume",
          "claim",
          "trait",
          "hint",
          "needs",
          "preserves",
          "establishes",
          "keeps",
          "note",
          "edge",
          "missing",
          "node",
          "once");

  private final String file;
  private final Limits limits;
  private final List<AnyTrait> customTraits;
  private final Function<OwnTrait, CustomTrait> meaning;
  private final StringJoiner summary = new StringJoiner(" ");
  private final List<Definition.Parameter> parameters = new ArrayList<>();
  private final Scope declared = new Scope(List.of());
  private final List<Definition.Assumption> assumed = new ArrayList<>();
  private final List<GadgetClaim> claims = new ArrayList<>();
  private final List<SizeClaim> sizes = new ArrayList<>();
  private final List<OwnTrait> traits = new ArrayList<>();
  private final List<Definition.Hint> hints = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private Contract contract = Contract.NOTHING;
  private @Nullable String name;
  private @Nullable RuleParser open;
  private boolean usesStart;
  private boolean opening = true;
  private long line;

  private GadgetParser(
      String file,
      List<AnyTrait> customTraits,
      Function<OwnTrait, CustomTrait> meaning,
      Limits limits) {
    this.file = file;
    this.customTraits = new ArrayList<>(customTraits);
    this.meaning = meaning;
    this.limits = limits;
  }

  /**
   * Reads a whole text.
   *
   * @param customTraits the traits that it may name beside Ergon's six
   * @param meaning gives a trait that the text defines its test
   * @throws FormatException at the first mistake
   */
  public static Definition parse(
      String text,
      String file,
      List<AnyTrait> customTraits,
      Function<OwnTrait, CustomTrait> meaning,
      Limits limits)
      throws FormatException {
    GadgetParser parser = new GadgetParser(file, customTraits, meaning, limits);
    try {
      return parser.read(text);
    } catch (IllegalArgumentException e) {
      throw new FormatException(file, Math.max(1, parser.line), String.valueOf(e.getMessage()));
    } catch (LimitException e) {
      throw new LimitException(e.kind(), file + ":" + parser.line + ": " + e.getMessage());
    }
  }

  /** Returns what follows the word {@code claim} in each claim, as it is written. */
  public static List<String> claimsIn(String text, Definition gadget, boolean withSizes) {
    List<String> lines = text.lines().toList();
    return Stream.concat(
            gadget.claims().stream().map(GadgetClaim::line),
            gadget.sizes().stream().filter(size -> withSizes).map(SizeClaim::line))
        .sorted()
        .distinct()
        .map(
            line ->
                afterKeyword(code(lines.get((int) (line - 1))), "claim").replaceAll("\\s+", " "))
        .toList();
  }

  private static String code(String line) {
    int comment = line.indexOf('#');
    return Tokens.plain(comment < 0 ? line : line.substring(0, comment)).strip();
  }

  private static String afterKeyword(String code, String keyword) {
    return code.substring(keyword.length()).replaceFirst("^\\s*:", "").strip();
  }

  private Definition read(String text) {
    for (String whole : text.lines().toList()) {
      line++;
      int comment = whole.indexOf('#');
      String code = code(whole);
      if (!code.isEmpty()) {
        opening = false;
        readLine(code);
      } else if (opening && comment >= 0 && !whole.substring(comment + 1).isBlank()) {
        summary.add(Words.printable(whole.substring(comment + 1).strip()));
      } else if (summary.length() > 0) {
        opening = false;
      }
    }
    closeRule();
    checkArgument(!rules.isEmpty(), "there is no rule, such as 'edge x -> y weight w:'");
    RuleChecks.check(rules, claims, checked -> line = checked);
    line = 1;
    if (name == null) {
      throw new IllegalArgumentException("the line 'step NAME' is missing");
    }
    return new Definition(
        file,
        name,
        summary.toString(),
        contract,
        List.copyOf(parameters),
        List.copyOf(declared.tables),
        List.copyOf(declared.edgeTables),
        List.copyOf(traits),
        List.copyOf(assumed),
        List.copyOf(claims),
        List.copyOf(sizes),
        List.copyOf(rules),
        List.copyOf(hints),
        usesStart,
        Optional.empty());
  }

  private void readLine(String code) {
    Tokens tokens = new Tokens(code);
    if (RuleParser.takes(tokens)) {
      if (open == null) {
        throw new IllegalArgumentException(
            "this line belongs in a rule, after 'edge x -> y weight w:'");
      }
      open.read(tokens, line);
      return;
    }
    String keyword = tokens.peek(0);
    if (!KEYWORDS.contains(keyword)) {
      throw open == null || !tokens.peek(1).matches("[^\\w]+")
          ? Words.unknown("word", keyword, open == null ? KEYWORDS : withPlayers())
          : new IllegalArgumentException("an edge is written 'x -> y: weight'");
    }
    closeRule();
    String rest = afterKeyword(code, keyword);
    switch (keyword) {
      case "step" -> readName(rest);
      case "parameter" -> readParameter(new Tokens(rest));
      case "note" -> contract = contract.remarking(Words.printable(rest));
      case "table" -> readTables(new Tokens(rest));
      case "assume" -> readAssumption(new Tokens(rest));
      case "claim" -> readClaim(new Tokens(rest));
      case "trait" -> readTrait(rest);
      case "hint" -> hints.add(new Definition.Hint(rest, line));
      case "edge", "missing", "node", "once" ->
          open = new RuleParser(tokens, line, declared, limits);
      default -> readPromises(keyword, rest);
    }
  }

  private static List<String> withPlayers() {
    return Stream.concat(Stream.of("alice", "bob", "owner", "opponent", "drop"), KEYWORDS.stream())
        .toList();
  }

  private void readName(String given) {
    checkArgument(name == null, "the step is named twice");
    name = StepSpec.of(given, Contract.NOTHING).name();
  }

  private void readParameter(Tokens tokens) {
    checkArgument(parameters.size() < MOST, "a gadget may have %s parameters at most", MOST);
    String parameter = optionName(tokens, "parameter");
    Expression value =
        tokens.accept("=")
            ? new ExpressionParser(tokens, declared, limits).valueOfParameter()
            : null;
    tokens.expectEnd();
    declared.parameters.add(declared.fresh(parameter, true));
    parameters.add(new Definition.Parameter(parameter, value, line));
  }

  private void readTables(Tokens tokens) {
    int before = declared.tables.size();
    do {
      checkArgument(
          declared.tables.size() + declared.edgeTables.size() < MOST,
          "a gadget may have %s tables at most",
          MOST);
      declared.tables.add(optionName(tokens, "table"));
    } while (tokens.accept(","));
    if (tokens.accept("on") && !tokens.accept("nodes")) {
      tokens.expect("edges");
      List<String> names = declared.tables.subList(before, declared.tables.size());
      declared.edgeTables.addAll(names);
      names.clear();
    }
    tokens.expectEnd();
  }

  private String optionName(Tokens tokens, String what) {
    String given = declared.fresh(tokens.name("the " + what + "'s name"), what.equals("parameter"));
    checkArgument(
        given.matches("[A-Za-z]\\w*"), "a %s's name is made of a-z, A-Z, 0-9 and _", what);
    return given;
  }

  private void readAssumption(Tokens tokens) {
    checkArgument(assumed.size() < MOST, "a gadget may have %s assumptions at most", MOST);
    Scope scope = new Scope(declared, Scope.Use.ASSUMPTION);
    Definition.Assumption assumption =
        new Definition.Assumption(new ExpressionParser(tokens, scope, limits).condition(), line);
    tokens.expectEnd();
    checkArgument(
        !(assumption.isOnNodes() && assumption.isOnEdges()),
        "an assumption is about each node or about each edge, so it cannot read tables of both");
    assumed.add(assumption);
    noteUses(scope);
  }

  private void readClaim(Tokens tokens) {
    checkArgument(claims.size() + sizes.size() < MOST, "a gadget may have %s claims at most", MOST);
    Scope scope = new Scope(declared, Scope.Use.CLAIM);
    if (SizeParser.takes(tokens)) {
      sizes.addAll(SizeParser.read(tokens, scope, limits, line));
      noteUses(scope);
      return;
    }
    List<GadgetClaim> read = ClaimParser.read(tokens, scope, limits, line);
    GadgetClaim first = read.get(0);
    if (read.size() == 1 && first.isUnconditional() && keepsWinner(first.body())) {
      contract = contract.preserving(first.isAtStart() ? Claim.START_WINNER : Claim.WINNER);
    } else {
      claims.addAll(read);
      noteUses(scope);
    }
  }

  /** Recognises {@code wins' iff wins}, which a contract says by itself. */
  private static boolean keepsWinner(ClaimFormula formula) {
    return formula instanceof ClaimFormula.Iff iff
        && iff.left() instanceof ClaimFormula.Wins left
        && iff.right() instanceof ClaimFormula.Wins right
        && left.primed() != right.primed();
  }

  private void readTrait(String text) {
    checkArgument(traits.size() < MOST, "a gadget may have %s traits at most", MOST);
    OwnTrait trait = TraitParser.read(text, limits, line);
    AnyTrait own = AnyTrait.of(meaning.apply(trait));
    checkArgument(
        traits.stream().noneMatch(other -> other.name().equals(trait.name()))
            && !AnyTrait.customIn(contract).contains(own),
        "an earlier line has named a trait %s",
        trait.name());
    traits.add(trait);
    customTraits.add(0, own);
  }

  private void noteUses(Scope scope) {
    usesStart |= scope.usesStart;
    declared.usesEdgeCount |= scope.usesEdgeCount;
  }

  private void readPromises(String verb, String list) {
    List<String> words = Splitter.onPattern("[,\\s]").omitEmptyStrings().splitToList(list);
    checkArgument(!words.isEmpty(), "nothing follows '%s'; ergon list shows what can", verb);
    for (String word : words) {
      contract =
          verb.equals("preserves")
              ? contract.preserving(Words.parse(Claim.class, "claim", word))
              : AnyTrait.named(word, customTraits).addTo(contract, verb);
    }
  }

  private void closeRule() {
    RuleParser parser = open;
    if (parser == null) {
      return;
    }
    long next = line;
    line = parser.line;
    Rule rule = parser.finish();
    checkArgument(rules.size() < MOST, "a gadget may have %s rules at most", MOST);
    for (Rule earlier : rules) {
      checkArgument(
          earlier.kind() != rule.kind() || !(earlier.condition() instanceof Condition.Always),
          rule.kind() == Rule.Kind.ONCE
              ? "a gadget has one once rule, so move these lines to the one on line %s"
              : "this rule never applies, since the one on line %s always does",
          earlier.line());
    }
    rules.add(rule);
    for (Rule.Node node : rule.kind() == Rule.Kind.ONCE ? rule.nodes() : List.<Rule.Node>of()) {
      declared.places.put(node.place().name(), node.place());
      declared.ownersOfNew.put(node.place(), node.owner());
    }
    noteUses(parser.scope);
    open = null;
    line = next;
  }
}
