package io.jusante.io.output.digest;

/** Where each value sits among the cells of a digest. */
@SuppressWarnings("EnumOrdinal") // The order of the enums is the layout, and the manifest has its version.
public final class DigestLayout {
    private final Outline outline;
    private final int[] firstCell = new int[Measure.values().length];
    private final DigestFile file;

    public DigestLayout(Outline outline, DigestFile.Format format) {
        this.outline = outline;
        int next = 0;
        for (Measure measure : Measure.values()) {
            firstCell[measure.ordinal()] = next;
            next += members(measure) * length(measure);
        }
        file = new DigestFile(format, next);
    }

    public Outline outline() {
        return outline;
    }

    public DigestFile file() {
        return file;
    }

    public int members(Measure measure) {
        return switch (measure.scope()) {
            case REGION -> wholeSystem() + 1;
            case SERIES -> seriesRegion(outline.equipment().size(), 0);
            case LINE -> outline.lines().size();
            case HYDRO -> outline.hydros().size();
            case GROUP -> outline.groups().size();
            case COST_ITEM -> outline.costNames().size();
            case GRAPH -> outline.nodeNames().isEmpty() ? 0 : 1;
            case RULE -> constraintRule(outline.constraints().size());
        };
    }

    /** How many consecutive cells each member has. */
    public int length(Measure measure) {
        return measure.isByStep() ? outline.steps().size() : 1;
    }

    /** The first cell of a member. */
    public int cell(Measure measure, int member) {
        return firstCell[measure.ordinal()] + member * length(measure);
    }

    /** The region that stands for all buses together. */
    public int wholeSystem() {
        return outline.buses().size();
    }

    public int seriesRegion(int series, int region) {
        return series * (wholeSystem() + 1) + region;
    }

    public int hydroRule(SoftLimit limit, int hydro) {
        return limit.ordinal() * outline.hydros().size() + hydro;
    }

    public int constraintRule(int constraint) {
        return SoftLimit.values().length * outline.hydros().size() + constraint;
    }
}
