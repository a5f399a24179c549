package io.jusante.engine.diagnosis;

import io.jusante.engine.formulation.Formulation;
import io.jusante.engine.formulation.MoneyUnits;
import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.lp.Form;
import io.jusante.engine.lp.Label;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.policy.FeasibilityCut;
import java.util.Arrays;
import java.util.List;

/** A stage's LP in the plain form and in $, at one state and outcome, with no cuts but for feasibility. */
record PlainStage(
        Stage stage, StageLp lp, double[] parameters, LinearProgram program, List<FeasibilityCut> feasibilityCuts) {

    static PlainStage of(Study study, int stage, double[] state, Noise noise, List<FeasibilityCut> feasibilityCuts) {
        StageLp lp = new Formulation(study, Form.PLAIN, MoneyUnits.DOLLARS)
                .under(feasibilityCuts)
                .stage(stage);
        double[] inflows = new double[study.system().hydros().size()];
        new InflowProcess(study).inflows(stage, state, noise.inflow(), inflows);
        double[] parameters = Arrays.copyOf(state, lp.parameters().count());
        lp.parameters().fill(inflows, noise, parameters);
        LinearProgram program = lp.lp().at(parameters);
        program.columnLower()[lp.futureColumn()] = 0;
        return new PlainStage(study.stage(stage), lp, parameters, program, feasibilityCuts);
    }

    Label columnLabel(int column) {
        return lp.lp().columnLabels().get(column);
    }

    Label rowLabel(int row) {
        return lp.lp().rowLabels().get(row);
    }
}
