package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.TravelTime;
import java.util.List;

/** Adds the water on its way to one plant: what arrives in this stage, and what is handed on as due in later ones. */
final class Transit {
    private final StageBuilder builder;
    private final List<Hydro> hydros;
    private final int receiver;
    private final List<Sum> arrivingM3s;
    private final List<Sum> dueLaterHm3;

    private Transit(StageBuilder builder, int receiver) {
        this.builder = builder;
        this.receiver = receiver;
        hydros = builder.study.system().hydros();
        arrivingM3s = builder.byBlock(_ -> new Sum());
        dueLaterHm3 = StageBuilder.each(hydros.get(receiver).transitLags(), _ -> new Sum());
    }

    /** @param releases by plant and block */
    static TransitTerms add(StageBuilder builder, int receiver, List<List<ReleaseTerms>> releases) {
        return builder.study.system().hydros().get(receiver).transitLags() == 0
                ? new TransitTerms(Expression.ZERO, builder.byBlock(_ -> Expression.ZERO), List.of())
                : new Transit(builder, receiver).add(releases);
    }

    private TransitTerms add(List<List<ReleaseTerms>> releases) {
        receiveEarlierReleases();
        for (int source = 0; source < hydros.size(); source++) {
            Hydro plant = hydros.get(source);
            if (plant.travelsTo(receiver) && plant.releasesLate(hydros, builder.position)) {
                send(new TravelTime(builder.study.horizon(), plant.travelHours()), releases.get(source));
            }
        }
        List<Expression> handedOn = StageBuilder.each(dueLaterHm3.size(), index -> handOn(index + 1));
        List<Expression> arriving =
                builder.byBlock(block -> arrivingM3s.get(block).toExpression());
        for (int block = 0; block < arriving.size(); block++) {
            builder.release(receiver, block, arriving.get(block));
        }
        return new TransitTerms(incoming(1), arriving, handedOn);
    }

    private void receiveEarlierReleases() {
        double[] shares =
                TravelTime.into(receiver, hydros, builder.study.horizon()).sharesByBlock(builder.position);
        for (int block = 0; block < shares.length; block++) {
            arrivingM3s.get(block).add(shares[block] / hm3PerM3s(block), incoming(1));
        }
    }

    private void send(TravelTime travel, List<ReleaseTerms> releases) {
        for (int block = 0; block < releases.size(); block++) {
            Expression outflow = releases.get(block).outflow();
            for (int arrival = block; arrival < releases.size(); arrival++) {
                arrivingM3s.get(arrival).add(travel.flowWithin(builder.position, block, arrival), outflow);
            }
            double[] shares = travel.sharesByLag(builder.position, block);
            for (int lag = 1; lag < shares.length; lag++) {
                dueLaterHm3.get(lag - 1).add(shares[lag] * hm3PerM3s(block), outflow);
            }
        }
    }

    /** Water that only moves up the queue needs no column. */
    private Expression handOn(int lag) {
        Expression due = dueLaterHm3.get(lag - 1).add(incoming(lag + 1)).toExpression();
        if (due.hasColumns()) {
            String what = "water in transit at lag " + lag;
            Hydro plant = hydros.get(receiver);
            Expression column = builder.lp.unscaledVariable(Label.of(what, plant), Range.NON_NEGATIVE);
            builder.lp.require(Label.of("balance of " + what, plant), column.minus(due), Range.ZERO);
            due = column;
        }
        builder.handOn(builder.layout.inTransit(receiver, lag), due);
        return due;
    }

    private Expression incoming(int lag) {
        return lag > dueLaterHm3.size()
                ? Expression.ZERO
                : builder.parameters.incoming(builder.layout.inTransit(receiver, lag));
    }

    private double hm3PerM3s(int block) {
        return Stage.HM3_PER_M3S_HOUR * builder.stage.hours(block);
    }
}
