package io.jusante.engine.model;

/**
 * What a generic constraint can refer to.
 *
 * @param name as it is written in an expression
 * @param variesByBlock false if it has one value per stage
 */
public record Quantity(String name, Class<? extends Entity> owner, boolean variesByBlock) {
    public static Quantity byBlock(String name, Class<? extends Entity> owner) {
        return new Quantity(name, owner, true);
    }

    public static Quantity byStage(String name, Class<? extends Entity> owner) {
        return new Quantity(name, owner, false);
    }
}
