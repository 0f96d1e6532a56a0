/**
 * The trusted core of the prover: all that must be right for "proved for all games" to be true,
 * beside the arithmetic in {@code smt} and the reading of gadgets and contracts. It checks proofs
 * and finds none. Internal.
 *
 * <p>A sceptic can read it in this order:
 *
 * <ol>
 *   <li>What a gadget means: {@link io.ergon.prove.core.Site} computes its numbers and conditions,
 *       {@link io.ergon.prove.core.Output} applies its rules, and {@link io.ergon.prove.core.Truth}
 *       reads its claims.
 *   <li>What is to be shown: {@link io.ergon.prove.core.Plan} turns a pipeline into promises, and
 *       {@link io.ergon.prove.core.Case} splits each into the ways in which it could fail.
 *   <li>What may be assumed: {@link io.ergon.prove.core.AnyGame} lists the facts on every game, and
 *       {@link io.ergon.prove.core.Setting} adds those of the gadget and the case.
 *   <li>What a proof is: a {@link io.ergon.prove.core.Witness} gives each node of the output a
 *       potential, and {@link io.ergon.prove.core.Certificate} says what that shows.
 *   <li>What is asked: {@link io.ergon.prove.core.WitnessObligations} for answers, and {@link
 *       io.ergon.prove.core.ShapeObligations} and {@link io.ergon.prove.core.ResultObligations} for
 *       the rest.
 *   <li>Who decides: {@link io.ergon.prove.core.Lemma} and {@link io.ergon.prove.core.Theorem},
 *       which no other package can construct.
 * </ol>
 */
@NullMarked
package io.ergon.prove.core;

import org.jspecify.annotations.NullMarked;
