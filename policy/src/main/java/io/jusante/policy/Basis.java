package io.jusante.policy;

/**
 * A simplex basis of a stage LP, in the status codes of HiGHS.
 *
 * @param rows the statuses of the stage's own rows, without cuts
 * @param cutSlots the cuts whose rows are at their bound
 */
public record Basis(byte[] columns, byte[] rows, int[] cutSlots) {}
