package io.ergon.model.io.prism;

import io.ergon.model.chance.Owner;
import io.ergon.model.file.Input;
import io.ergon.model.flat.ChanceRules;
import io.ergon.model.flat.FlatChanceGame;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Names;
import io.ergon.model.io.DeadEnds;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.Owners;
import io.ergon.model.io.draft.RoundedProbabilities;
import io.ergon.model.io.draft.Unfinished;
import io.ergon.model.io.prism.Header.Model;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads a turn-based game, in which player 0 is Alice, or a decision process or a Markov chain,
 * which are games with one player or none. State {@code s} is node {@code s}. A state whose only
 * choice is random is a chance node, and any other random choice is an added one.
 */
final class PrismReader {
  private record Transition(int target, Rational probability) {}

  private record Choice(long line, boolean marked, List<Transition> transitions) {
    boolean isRandom() {
      return marked
          || transitions.size() > 1
          || !transitions.get(0).probability.equals(Rational.ONE);
    }
  }

  private record State(@Nullable Owner owner, long line, SortedMap<Integer, Choice> choices) {}

  private final Sections in;
  private final Conventions conventions;
  private final Header header;
  private final Map<Integer, State> states = new HashMap<>();
  private final FlatChanceGame.Builder game = new FlatChanceGame.Builder(false);
  private final List<Long> lineOfNode = new ArrayList<>();
  private int stateCount;

  /** The first state that the transitions give as initial, if any. */
  private int initial = FlatGame.NO_START;

  private PrismReader(Input input, Conventions conventions) throws IOException {
    in = new Sections(input);
    this.conventions = conventions;
    header = Header.read(in);
    stateCount = Math.max(0, header.states());
  }

  static Unfinished read(Input input, Conventions conventions) throws IOException {
    PrismReader reader = new PrismReader(input, conventions);
    reader.readTransitions();
    FlatChanceGame game = reader.assemble(reader.readLabels());
    return Unfinished.withChance(
        game, reader.header.model() == Model.DECISION_PROCESS, reader.loopsAtDeadEnds());
  }

  private void readTransitions() throws IOException {
    long found = 0;
    for (List<String> words = in.next(); !words.isEmpty(); words = in.next()) {
      if (words.get(0).equals("-")) {
        readInitialState(words);
        continue;
      }
      if (++found > in.input.limits().edges()) {
        throw in.input.tooManyEdges();
      }
      readTransition(words);
    }
    checkCount("transitions", header.transitions(), found);
    checkCount(
        "choices",
        header.choices(),
        states.values().stream().mapToLong(s -> s.choices.size()).sum());
  }

  /** PRISM gives an initial state as the target of a row whose other fields are "-". */
  private void readInitialState(List<String> words) throws FormatException {
    int target = header.model() == Model.CHAIN ? 1 : 2;
    if (words.size() <= target) {
      throw in.error("an initial state is " + "- ".repeat(target) + "STATE -");
    }
    int state = state(words.get(target));
    if (initial == FlatGame.NO_START) {
      initial = state;
    } else {
      in.input.warnOnce(Labels.SEVERAL_STARTS, in.number);
    }
  }

  private int start(Labels labels) throws FormatException {
    if (initial != FlatGame.NO_START
        && labels.start != FlatGame.NO_START
        && initial != labels.start) {
      throw in.input.error(
          header.line(),
          "the transitions start at state "
              + initial
              + ", and the labels at state "
              + labels.start);
    }
    return initial != FlatGame.NO_START ? initial : labels.start;
  }

  private void checkCount(String what, long declared, long found) throws FormatException {
    if (declared != Header.UNKNOWN && declared != found) {
      throw in.input.error(
          header.line(),
          "the header gives " + declared + " " + what + ", and the file has " + found);
    }
  }

  private void readTransition(List<String> words) throws FormatException {
    Model model = header.model();
    int last = model == Model.CHAIN ? 2 : 3;
    String[] source = words.get(0).split(":", -1);
    if (words.size() > 1 && words.get(1).contains(":")) {
      throw in.error("this is PRISM's export by rows; export it with one transition a line");
    }
    if (source.length != (model == Model.GAME ? 2 : 1)
        || words.size() <= last
        || words.size() > last + 2) {
      throw in.error("a transition is " + model.layout);
    }
    int number = state(source[0]);
    Owner owner =
        model != Model.GAME
            ? null
            : in.index(source[1], "a player", header.players()) == 0 ? Owner.ALICE : Owner.BOB;
    int choice = model == Model.CHAIN ? 0 : in.index(words.get(1), "a choice", IntList.MAX_SIZE);
    int target = state(words.get(last - 1));
    // Storm's files list some transitions that cannot happen.
    if (header.states() == Header.UNKNOWN
        && in.input.exactly(words.get(last), "a probability", in.number).signum() == 0) {
      return;
    }
    State state = states.computeIfAbsent(number, s -> new State(owner, in.number, new TreeMap<>()));
    if (state.owner != owner) {
      throw in.error("state " + number + " has two owners; the other is on line " + state.line);
    }
    boolean marked =
        words.size() > last + 1 && words.get(last + 1).equals(PrismWriter.CHANCE_ACTION);
    state
        .choices
        .computeIfAbsent(choice, c -> new Choice(in.number, marked, new ArrayList<>()))
        .transitions
        .add(
            new Transition(
                target, RoundedProbabilities.read(words.get(last), in.number, in.input)));
  }

  private int state(String word) throws FormatException {
    int state =
        in.index(
            word, "a state", header.states() == Header.UNKNOWN ? IntList.MAX_SIZE : stateCount);
    stateCount = Math.max(stateCount, state + 1);
    return state;
  }

  private Labels readLabels() throws IOException {
    // No probability depends on the states' variables or on rewards.
    while (!in.section.isEmpty() && !in.section.startsWith("# Labels")) {
      in.next();
    }
    if (!in.section.isEmpty()) {
      Labels labels = new Labels(in, stateCount, conventions.target());
      while (!in.section.isEmpty()) {
        in.next();
      }
      return labels;
    }
    List<Path> files = PrismFormat.labelsBeside(in.input.name());
    if (files.isEmpty()) {
      throw in.error(
          "the targets are missing: there is no section '# Labels'"
              + PrismFormat.labelsOf(in.input.name())
                  .map(file -> ", and no file " + Words.quoted(file.toString()))
                  .orElse(""));
    }
    Path file = files.get(0);
    if (files.size() > 1) {
      in.input.warn("the labels are read from " + file + ", and not from " + files.get(1));
    }
    try (InputStream stream = Input.stream(file)) {
      return new Labels(
          new Sections(in.input.beside(stream, file.toString())), stateCount, conventions.target());
    }
  }

  /** A loop never reaches a target, so PRISM's cure for a deadlock is that Alice loses there. */
  private boolean loopsAtDeadEnds() {
    return conventions.deadEnds() == DeadEnds.ALICE_LOSES;
  }

  private FlatChanceGame assemble(Labels labels) throws FormatException {
    checkDeadEnds(labels);
    boolean[] bob = choosers();
    for (int s = 0; s < stateCount; s++) {
      State state = states.get(s);
      if (state == null) {
        game.addEdge(addNode(Owner.ALICE, header.line()), s);
      } else {
        boolean random =
            state.choices.size() == 1 && state.choices.values().iterator().next().isRandom();
        Owner player = state.owner != null ? state.owner : bob[s] ? Owner.BOB : Owner.ALICE;
        addNode(random ? Owner.CHANCE : player, state.line);
      }
    }
    labels.targets.forEach(game::markTarget);
    new TreeMap<>(states)
        .forEach((s, state) -> state.choices.values().forEach(c -> addChoice(s, c)));
    FlatChanceGame built = game.build(Names.numbered(game.nodeCount()), start(labels));
    RoundedProbabilities.mend(built, lineOfNode::get, in.input);
    ChanceRules.check(built, (node, cause) -> in.input.error(lineOfNode.get(node), cause));
    return built;
  }

  /** Every state that passes is named somewhere in the file, which bounds what is allocated. */
  private void checkDeadEnds(Labels labels) throws FormatException {
    Set<Integer> reached = new HashSet<>();
    states
        .values()
        .forEach(
            state ->
                state
                    .choices
                    .values()
                    .forEach(
                        choice -> choice.transitions.forEach(each -> reached.add(each.target))));
    for (int s = 0; s < stateCount; s++) {
      if (!states.containsKey(s)
          && !labels.targets.contains(s)
          && !(loopsAtDeadEnds() && reached.contains(s))) {
        throw in.input.error(
            header.line(),
            "state "
                + s
                + " is a dead end: it has no transition"
                + (reached.contains(s)
                    ? "; --dead-ends alice-loses gives it a loop, as PRISM does"
                    : ""));
      }
    }
  }

  /** Returns for each state of a decision process whether the user gives its choice to Bob. */
  private boolean[] choosers() throws FormatException {
    boolean[] bob = new boolean[stateCount];
    if (header.model() != Model.DECISION_PROCESS) {
      return bob;
    }
    Owners owners = conventions.owners();
    BitSet open = new BitSet();
    states.forEach((s, state) -> open.set(s, state.choices.size() > 1));
    if (!open.isEmpty() && !owners.areGiven()) {
      throw in.input.error(
          header.line(),
          "a decision process does not say who chooses; give --owner alice for the greatest"
              + " probability of reaching a target, or --owner bob for the least");
    }
    // The list may also name states that have no choice to make.
    owners.byNode().keySet().stream()
        .mapToLong(Numerals::canonicalIndex)
        .filter(s -> s >= 0 && s < stateCount)
        .forEach(s -> open.set((int) s));
    owners.assign(bob, open, Names.numbered(stateCount), s -> header.line(), in.input);
    return bob;
  }

  private void addChoice(int state, Choice choice) {
    int node = state;
    if (choice.isRandom() && game.owner(state) != Owner.CHANCE) {
      node = addNode(Owner.CHANCE, choice.line);
      game.addEdge(state, node);
    }
    for (Transition transition : choice.transitions) {
      game.addChance(node, transition.target, transition.probability);
    }
  }

  private int addNode(Owner owner, long line) {
    lineOfNode.add(line);
    return game.addNode(owner);
  }
}
