package io.jusante.api;

import io.jusante.run.StopRequest;

/** Ends runs early. Any thread may use it, a listener included. Once cancelled, it stays so. */
public final class Cancellation {
    private final StopRequest request = new StopRequest();

    /** Returns at once. The run drops the work under way, keeps what is complete, and returns a cancelled result. */
    public void cancel() {
        request.make("the caller");
    }

    public boolean isCancelled() {
        return request.isMade();
    }

    /** Each run has its own, since a STOP file must end that run alone. */
    StopRequest newStopRequest() {
        StopRequest ofOneRun = new StopRequest();
        request.whenMade(ofOneRun::make);
        return ofOneRun;
    }
}
