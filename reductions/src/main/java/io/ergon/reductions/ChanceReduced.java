package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.ergon.model.AnyGame;
import io.ergon.model.AnySolution;
import io.ergon.model.Game;
import io.ergon.model.Solution;
import io.ergon.model.chance.ChanceGame;
import io.ergon.model.chance.ChanceSolution;
import io.ergon.model.flat.Kind;
import io.ergon.reductions.chance.ChanceStage;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A discounted game or a simple stochastic game that a pipeline made, and the way back to its
 * source. It comes from {@link Pipeline#reduce}.
 */
public final class ChanceReduced implements AnyReduced {
  private final @Nullable Reduced energyPart;
  private final AnyGame entry;
  private final List<ChanceStage> chanceStages;
  private final Contract contract;

  /** Joins stages to the result of the energy part, or to the source if there is no such part. */
  ChanceReduced(@Nullable Reduced energyPart, AnyGame entry, List<ChanceStage> chanceStages) {
    this.energyPart = energyPart;
    this.entry = entry;
    this.chanceStages = List.copyOf(chanceStages);
    Contract sum = energyPart == null ? Contract.VALUES : energyPart.contract();
    for (ChanceStage stage : chanceStages) {
      sum = sum.then(stage.contract(), stage.step());
    }
    contract = sum;
  }

  @Override
  public AnyGame source() {
    return energyPart == null ? entry : energyPart.source();
  }

  @Override
  public ChanceGame game() {
    return chanceStages.isEmpty()
        ? (ChanceGame) entry
        : chanceStages.get(chanceStages.size() - 1).game();
  }

  @Override
  public List<AnyStage> stages() {
    return ImmutableList.<AnyStage>builder()
        .addAll(energyPart == null ? List.of() : energyPart.stages())
        .addAll(chanceStages)
        .build();
  }

  @Override
  public Contract contract() {
    return contract;
  }

  /** Returns the stages before the first game with chance, if the source is a {@link Game}. */
  public Optional<Reduced> energyPart() {
    return Optional.ofNullable(energyPart);
  }

  /**
   * As {@link #lift(AnySolution)}, for a source that is a {@link Game}.
   *
   * @deprecated {@link #lift(AnySolution)} takes every source.
   */
  @Deprecated(since = "1.2.0")
  public Solution lift(ChanceSolution solution) {
    checkState(energyPart != null, "the source is %s; call liftValues", Kind.of(source()));
    return (Solution) lift((AnySolution) solution);
  }

  /**
   * As {@link #lift(AnySolution)}, for a source that is a {@link ChanceGame}.
   *
   * @deprecated {@link #lift(AnySolution)} takes every source.
   */
  @Deprecated(since = "1.2.0")
  public ChanceSolution liftValues(ChanceSolution solution) {
    checkState(energyPart == null, "the source is %s; call lift", Kind.of(source()));
    return (ChanceSolution) lift((AnySolution) solution);
  }

  AnySolution throughAllStages(AnySolution solution) {
    checkArgument(
        contract.preservesValues() || !contract.preserves().isEmpty(),
        "this solution cannot be lifted: the pipeline preserves nothing");
    AnySolution lifted = throughChanceStages(solution);
    return energyPart == null ? lifted : energyPart.lift(lifted);
  }

  AnySolution throughChanceStages(AnySolution solution) {
    AnySolution lifted = solution;
    for (ChanceStage stage : Lists.reverse(chanceStages)) {
      checkArgument(
          stage.contract().preservesValues() || !stage.contract().preserves().isEmpty(),
          "this solution cannot be lifted: %s preserves nothing",
          stage.step());
      lifted = stage.lift(lifted);
    }
    return lifted;
  }
}
