package io.ergon.prove.core;

import io.ergon.prove.smt.Formula;

/**
 * Something that an obligation may assume.
 *
 * @param reason why it is true, in words
 */
public record Fact(String reason, Formula formula) {}
