package io.jusante.engine.production;

import io.jusante.engine.model.HydroStage;

/** The shape of a reservoir: its level in m and its area in km2, against its volume in hm3. */
public record Geometry(Curve.Tabulated height, Curve.Tabulated area) {

    /** 1 m3/s for an hour is 3600 m3, and 1 mm off 1 km2 is 1000 m3. */
    private static final double MM_KM2_PER_M3S_HOUR = 3.6;

    /** The flow that takes a depth off the surface within some hours, linearised at a volume. */
    public HydroStage.Evaporation evaporation(double depthMm, double hours, double referenceHm3) {
        double slope = depthMm * area.slope(referenceHm3) / (MM_KM2_PER_M3S_HOUR * hours);
        double atReference = depthMm * area.value(referenceHm3) / (MM_KM2_PER_M3S_HOUR * hours);
        return new HydroStage.Evaporation(atReference - slope * referenceHm3, slope);
    }

    /** The relative change of the head per hm3 at a volume; 0 if there is no head there. */
    public double headGainPerHm3(double referenceHm3, double tailraceM) {
        double head = height.value(referenceHm3) - tailraceM;
        return head > 0 ? height.slope(referenceHm3) / head : 0;
    }
}
