package io.jusante.policy.format;

/** What a stage's file must say of itself. */
public record StageShape(int stage, int dimension) {

    void check(long storedStage, long storedDimension) {
        if (storedStage != stage) {
            throw new MalformedFileException("it holds stage " + storedStage + ", not " + stage);
        }
        if (storedDimension != dimension) {
            throw new MalformedFileException("its state dimension is " + storedDimension + ", not " + dimension);
        }
    }

    long vectorBytes() {
        return (long) dimension * Double.BYTES;
    }
}
