package io.ergon.reductions.lift;

import io.ergon.model.Game;
import io.ergon.model.flat.Numbers;
import io.ergon.reductions.Contract;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a lift needs of a stage, and that a trace holds.
 *
 * @param step the step as it is written in a pipeline
 * @param claims belong to the contract, to which only a stage can add them
 * @param game the game that it made
 * @param rule the text of a user's gadget
 * @param tables those of its tables on nodes that bounds need
 */
public record StageData(
    String step,
    Contract contract,
    List<String> claims,
    Game game,
    Mapping mapping,
    @Nullable String rule,
    Map<String, Numbers> tables) {}
