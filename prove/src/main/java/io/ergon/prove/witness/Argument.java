package io.ergon.prove.witness;

import io.ergon.reductions.gadget.syntax.Definition;
import java.util.List;

/**
 * What the proof of one step for all games consists of.
 *
 * @param localTraits the promises that no two edges can break, such as "establishes bipartite"
 */
public record Argument(Definition gadget, List<Witness> witnesses, List<String> localTraits) {}
