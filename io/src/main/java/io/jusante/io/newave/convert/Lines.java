package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.jusante.io.newave.deck.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The pairs of submarkets as lines, numbered from 1 in the deck's order, with their limits and losses by block. */
final class Lines {
    private final Conversion conversion;
    private final List<Link> lines = new ArrayList<>();

    Lines(Conversion conversion) {
        this.conversion = conversion;
        for (Link link : conversion.deck().network().limitsMw().keySet()) {
            if (!lines.contains(link.reversed())) {
                lines.add(link);
            }
        }
    }

    /** The variable of the flow in one direction; empty if no line joins the two. */
    Optional<String> flow(Link link) {
        if (lines.contains(link)) {
            return Optional.of("line_direct(" + id(link) + ")");
        }
        return lines.contains(link.reversed())
                ? Optional.of("line_reverse(" + id(link.reversed()) + ")")
                : Optional.empty();
    }

    void write() {
        ArrayNode list = conversion.content().json("system/lines.json").putArray("lines");
        CaseContent.Rows bounds = conversion
                .content()
                .table(
                        "constraints/line_bounds",
                        "line_id",
                        "stage_id",
                        "block_id",
                        "direct_mw",
                        "reverse_mw",
                        "direct_losses_percent",
                        "reverse_losses_percent");
        for (Link line : lines) {
            double direct = 0;
            double reverse = 0;
            Link back = line.reversed();
            for (int stage = 0; stage < conversion.stages(); stage++) {
                for (int block = 0; block < conversion.blocks(); block++) {
                    double out = limit(line, block, stage);
                    double in = limit(back, block, stage);
                    bounds.add(
                            id(line),
                            stage,
                            block,
                            out,
                            in,
                            lossPercent(line, block, stage),
                            lossPercent(back, block, stage));
                    direct = Math.max(direct, out);
                    reverse = Math.max(reverse, in);
                }
            }
            Conversion.addEntity(list, id(line), name(line.from()) + " - " + name(line.to()))
                    .put("source_bus_id", line.from())
                    .put("target_bus_id", line.to())
                    .putObject("capacity")
                    .put("direct_mw", direct)
                    .put("reverse_mw", reverse);
        }
    }

    private double limit(Link link, int block, int stage) {
        double[] mw = conversion.deck().network().limitsMw().get(link);
        return mw == null ? 0 : mw[stage] * conversion.deck().blocks().exchangeFactor(link, block, stage);
    }

    private double lossPercent(Link link, int block, int stage) {
        double[][] losses = conversion.deck().losses().get(link);
        return losses == null ? Double.NaN : 100 * losses[block][stage];
    }

    private int id(Link line) {
        return lines.indexOf(line) + 1;
    }

    private String name(int submarket) {
        return conversion.deck().network().submarkets().stream()
                .filter(it -> it.code() == submarket)
                .findFirst()
                .orElseThrow()
                .name();
    }
}
