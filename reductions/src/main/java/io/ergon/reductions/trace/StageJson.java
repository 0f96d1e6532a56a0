package io.ergon.reductions.trace;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.ergon.model.Game;
import io.ergon.model.file.Sink;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.syntax.Escapes;
import io.ergon.model.syntax.JsonIn;
import io.ergon.model.text.Words;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.CustomTrait;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.lift.Mapping;
import io.ergon.reductions.lift.StageData;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One stage of a trace. */
public final class StageJson {
  /** Whom the winners of the output stand for. */
  private enum Winners {
    KEPT,
    SWAPPED
  }

  private final JsonIn in;
  private final Game input;
  private String step = "";
  private Contract contract = Contract.NOTHING;
  private Mapping.Moves moves = Mapping.Moves.NONE;
  private Winners winners = Winners.KEPT;
  private @Nullable Numbers potential;
  private BigInteger factor = BigInteger.ONE;
  private BigInteger summand = BigInteger.ZERO;
  private BigInteger divisor = BigInteger.ONE;
  private BigInteger energyFactor = BigInteger.ONE;
  private BigInteger energyDivisor = BigInteger.ONE;
  private final List<String> remarks = new ArrayList<>();
  private @Nullable Game game;
  private @Nullable String rule;
  private final Map<String, Numbers> tables = new LinkedHashMap<>();

  private StageJson(JsonIn in, Game input) {
    this.in = in;
    this.input = input;
  }

  public static void write(StageData stage, Game input, Sink out) throws IOException {
    Contract contract = stage.contract();
    out.text("{\"step\": ").text(Escapes.json(stage.step()));
    writeList("needs", AnyTrait.needs(contract), out);
    writeList("establishes", AnyTrait.establishes(contract), out);
    writeList("keeps", AnyTrait.keeps(contract), out);
    writeList("preserves", contract.preserves(), out);
    List<String> remarks = new ArrayList<>(StoredClaims.asRemarks(stage.step(), stage.claims()));
    remarks.addAll(contract.remarks());
    writeList("remarks", remarks, out);
    String condition = contract.conditions().get(Claim.ENERGY);
    if (condition != null) {
      out.text(",\n \"energy-condition\": ").text(Escapes.json(condition));
    }
    if (stage.rule() != null) {
      out.text(",\n \"rule\": ").text(Escapes.json(stage.rule()));
    }
    String separator = ",\n \"tables\": {";
    for (Map.Entry<String, Numbers> table : stage.tables().entrySet()) {
      out.text(separator).text(Escapes.json(table.getKey())).text(": ").list(table.getValue());
      separator = ", ";
    }
    out.text(stage.tables().isEmpty() ? "" : "}");
    Mapping back = stage.mapping();
    out.text(",\n \"moves\": \"" + Words.of(back.moves()) + "\", \"factor\": ")
        .number(back.means().factor());
    out.text(", \"summand\": ").number(back.summand());
    if (isScaled(back)) {
      out.text(",\n \"divisor\": ").number(back.means().divisor());
      out.text(", \"energy-factor\": ").number(back.energies().factor());
      out.text(", \"energy-divisor\": ").number(back.energies().divisor());
    }
    if (back.swapsWinners()) {
      out.text(",\n \"winners\": \"swapped\"");
    }
    if (back.potential() != null) {
      out.text(",\n \"potential\": ").list(back.potential());
    }
    out.text(",\n \"game\": ");
    GameJson.write(FlatGame.of(stage.game()), FlatGame.of(input), out);
    out.put('}');
  }

  /** Returns the first version of the format that can hold a stage. */
  public static int version(StageData stage) {
    if (stage.mapping().swapsWinners() || !stage.tables().isEmpty()) {
      return 4;
    } else if (isScaled(stage.mapping())) {
      return 3;
    }
    return stage.rule() == null && AnyTrait.customIn(stage.contract()).isEmpty() ? 1 : 2;
  }

  private static boolean isScaled(Mapping back) {
    return !back.energies().changesNothing() || !back.means().divisor().equals(BigInteger.ONE);
  }

  public static StageData read(JsonIn in, Game input) throws IOException {
    return new StageJson(in, input).readStage();
  }

  static void writeList(String key, Collection<?> items, Sink out) throws IOException {
    out.text(
        items.stream()
            .map(item -> Escapes.json(item.toString()))
            .collect(joining(", ", ",\n \"" + key + "\": [", "]")));
  }

  private StageData readStage() throws IOException {
    in.object(List.of("step", "preserves", "moves", "factor", "summand", "game"), this::readMember);
    Game output = requireNonNull(game);
    Mapping mapping =
        new Mapping(
            moves,
            potential,
            new Mapping.Scale(factor, divisor),
            summand,
            new Mapping.Scale(energyFactor, energyDivisor),
            winners == Winners.SWAPPED);
    if (!mapping.fits(input, output) || (input.isParity() && promisesValues())) {
      throw in.error("the way back of this stage does not fit its games");
    }
    List<String> claims = new ArrayList<>();
    for (String remark : remarks) {
      contract =
          claims.addAll(StoredClaims.in(step, remark)) ? contract : contract.remarking(remark);
    }
    return new StageData(step, contract, claims, output, mapping, rule, tables);
  }

  private void readMember(String key) throws IOException {
    switch (key) {
      case "step" -> step = Words.printable(in.text());
      case "needs", "establishes", "keeps" -> in.array(() -> readTrait(key));
      case "tables" -> in.object(this::readTable);
      case "rule" -> rule = in.text();
      case "preserves" -> in.array(() -> contract = contract.preserving(in.constant(Claim.class)));
      case "remarks" -> in.array(() -> remarks.add(Words.printable(in.text())));
      case "energy-condition" ->
          contract = contract.preservingEnergiesIf(Words.printable(in.text()));
      case "moves" -> moves = in.constant(Mapping.Moves.class);
      case "winners" -> winners = in.constant(Winners.class);
      case "factor" -> factor = in.integer("a factor");
      case "summand" -> summand = in.integer("a summand");
      case "divisor" -> divisor = in.integer("a divisor");
      case "energy-factor" -> energyFactor = in.integer("a factor");
      case "energy-divisor" -> energyDivisor = in.integer("a divisor");
      case "potential" -> potential = in.numbers("a potential");
      case "game" -> game = GameJson.read(in, FlatGame.of(input));
      default -> throw in.unknownKey(key);
    }
  }

  private void readTable(String name) throws IOException {
    Numbers entries = in.numbers("an entry of a table");
    if (entries.size() != input.nodeCount()) {
      throw in.error("a table needs one entry for each node of its stage's input");
    }
    tables.put(name, entries);
  }

  private void readTrait(String verb) throws IOException {
    String name = in.text();
    try {
      boolean known =
          Arrays.stream(Trait.values()).anyMatch(trait -> trait.toString().equalsIgnoreCase(name));
      contract =
          (known ? AnyTrait.named(name, List.of()) : AnyTrait.of(named(name)))
              .addTo(contract, verb);
    } catch (IllegalArgumentException e) {
      throw in.error(Words.printable(String.valueOf(e.getMessage())));
    }
  }

  private static CustomTrait named(String name) {
    return CustomTrait.of(
        name,
        "is " + name,
        game -> {
          throw new IllegalStateException("a trace holds only the name of the trait " + name);
        });
  }

  private boolean promisesValues() {
    return !contract.conditions().isEmpty()
        || contract.preserves().contains(Claim.ENERGY)
        || contract.preserves().contains(Claim.MEAN_PAYOFF);
  }
}
