package io.jusante.io.newave.deck;

import java.util.Map;

/**
 * A hydro plant, real or fictitious, with its modifications applied.
 *
 * @param minGenerationMw by block, then by stage
 */
public record Hydro(
        HydroEntry entry,
        Reservoir reservoir,
        Powerhouse powerhouse,
        double minOutflowM3s,
        Expansion expansion,
        Map<Dated, double[]> dated,
        double[] withdrawalM3s,
        double[][] minGenerationMw) {

    /** The dated keywords of {@code modif.dat}. Volumes are total hm³, flows m³/s and levels m. */
    public enum Dated {
        VMAXT,
        VMINT,
        VMINP,
        VAZMINT,
        VAZMAXT,
        TURBMINT,
        TURBMAXT,
        CFUGA,
        CMONT;

        boolean isVolume() {
            return this == VMAXT || this == VMINT || this == VMINP;
        }
    }

    public int code() {
        return entry.code();
    }

    public double valueOr(Dated keyword, int stage, double otherwise) {
        double[] values = dated.get(keyword);
        return values == null || Double.isNaN(values[stage]) ? otherwise : values[stage];
    }

    public boolean isInService(int stage) {
        return entry.status() != Status.LEFT_OUT && stage >= expansion.entryStage();
    }
}
