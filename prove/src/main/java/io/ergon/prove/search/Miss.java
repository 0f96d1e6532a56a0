package io.ergon.prove.search;

import io.ergon.prove.core.Case;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Witness;
import java.util.Optional;

/**
 * Why a case has no lemma.
 *
 * @param witness the simplest that was tried, if the case takes one
 * @param rejection what the core said of that, unless it could not be asked
 * @param covered what was tried beyond that, or why nothing was
 */
public record Miss(
    Case subject, Optional<Witness> witness, Optional<Lemma.Rejected> rejection, String covered) {}
