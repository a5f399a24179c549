package io.jusante.engine.lp;

import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import java.util.List;

/** The data that changes between solves of a stage, as one vector: incoming state, inflows, loads, availabilities. */
public final class Parameters {
    private final StageUncertainty random;
    private final int blocks;
    private final int firstInflow;
    private final int firstLoad;
    private final int firstAvailability;

    Parameters(Study study, int stage, int stateDimension) {
        random = study.uncertainty().stages().get(stage);
        blocks = study.stage(stage).blockCount();
        firstInflow = stateDimension;
        firstLoad = firstInflow + study.system().hydros().size();
        firstAvailability = firstLoad + blocks * random.loads().size();
    }

    public int count() {
        return firstAvailability + blocks * random.availabilities().size();
    }

    public int firstInflow() {
        return firstInflow;
    }

    public Expression incoming(int state) {
        return Expression.parameter(state);
    }

    public Expression inflow(int hydro) {
        return Expression.parameter(firstInflow + hydro);
    }

    public Expression load(int bus, int block) {
        return Expression.parameter(firstLoad + bus * blocks + block);
    }

    public Expression availability(int source, int block) {
        return Expression.parameter(firstAvailability + source * blocks + block);
    }

    /** Writes all that follows the incoming state, which takes the first places of {@code values}. */
    public void fill(double[] inflows, Noise noise, double[] values) {
        System.arraycopy(inflows, 0, values, firstInflow, firstLoad - firstInflow);
        fillProfiles(random.loads(), noise.load(), values, firstLoad);
        fillProfiles(random.availabilities(), noise.availability(), values, firstAvailability);
    }

    /** A vector in which each availability is the largest of the stage's openings, and all else is 0. */
    public double[] largestAvailabilities() {
        double[] largest = new double[count()];
        double[] values = new double[count()];
        for (Noise opening : random.openings()) {
            fillProfiles(random.availabilities(), opening.availability(), values, firstAvailability);
            for (int parameter = firstAvailability; parameter < largest.length; parameter++) {
                largest[parameter] = Math.max(largest[parameter], values[parameter]);
            }
        }
        return largest;
    }

    private void fillProfiles(List<Profile> profiles, double[] noise, double[] values, int first) {
        for (int entity = 0; entity < profiles.size(); entity++) {
            for (int block = 0; block < blocks; block++) {
                values[first + entity * blocks + block] = profiles.get(entity).mw(block, noise[entity]);
            }
        }
    }
}
